// Prints a receipt: `receipt PRICES < ORDER`. receipt.ts is its port, line by line.
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_ITEMS 64

struct item {
  char name[24];
  double price;
};

static struct item items[MAX_ITEMS];
static int count = 0;

// A price list has lines such as "green tea = 3.20  # a comment".
static void read_prices(FILE *file) {
  char line[128];
  while (count < MAX_ITEMS && fgets(line, sizeof line, file)) {
    struct item item = {"", 0};
    line[strcspn(line, "#")] = '\0';
    if (sscanf(line, " %23[^=]= %lf", item.name, &item.price) != 2) continue;
    for (size_t n = strlen(item.name); n > 0 && isspace((unsigned char)item.name[n - 1]); n--) item.name[n - 1] = '\0';
    items[count++] = item;
  }
}

static struct item *find(const char *name) {
  for (int i = 0; i < count; i++) if (strcasecmp(items[i].name, name) == 0) return &items[i];
  return NULL;
}

// An order has entries such as "2 green tea", between commas. Returns the entry's cost.
static double print_entry(const char *entry, int number) {
  char *end;
  errno = 0;
  long quantity = strtol(entry, &end, 10);
  const char *name = end + strspn(end, " \t");
  struct item *item = find(name);
  if (errno == ERANGE) {
    fprintf(stderr, "line %d: %.12s...: %m\n", number, entry);
  } else if (end == entry || item == NULL) {
    fprintf(stderr, "line %d: cannot read \"%s\"\n", number, entry);
  } else {
    printf("%4ld x %-16s %9.2f\n", quantity, item->name, quantity * item->price);
    return quantity * item->price;
  }
  return 0;
}

int main(int argc, char **argv) {
  const char *path = argc > 1 ? argv[1] : "prices.txt";
  FILE *file = fopen(path, "r");
  if (file == NULL) {
    perror(path);
    return 1;
  }
  read_prices(file);
  fclose(file);

  char *line = NULL;
  size_t size = 0;
  double total = 0;
  for (int number = 1; getline(&line, &size, stdin) != -1; number++) {
    for (char *entry = strtok(line, ",\r\n"); entry; entry = strtok(NULL, ",\r\n")) total += print_entry(entry, number);
  }
  printf("%-23s %9.2f\n", "total", total);
  free(line);
  return 0;
}
