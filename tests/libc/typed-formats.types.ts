// Compiled and never run. Every line must compile, except where an error is expected.
import {
  asprintf,
  cstr,
  format,
  fprintf,
  fscanf,
  type PrintArguments,
  type PrintFormat,
  printf,
  type Ref,
  ref,
  type ScanValues,
  scanf,
  scanValues,
  snprintf,
  sprintf,
  sscanf,
  stderr,
  stdin,
  strchr,
  vasprintf,
  vfprintf,
  vsnprintf,
  vsprintf,
  vsscanf,
} from '@charstar/libc';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Wanted>(proof: Same<Actual, Wanted>): void };
declare const anyText: string;
declare const plural: boolean;
const bytes = cstr('', 8);
const [int, long, made] = [ref(0), ref(0n), ref<Uint8Array | null>(null)];

// printf: letters, flags and modifiers
format('plain');
format('100%% %m %-20m %5%');
format('%d %i %u %o %x %X %b %B', 1, 2, 3, 4, 5, 6, 7, true);
format('%f %F %e %E %g %G %a %A %lf %Lf', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
format("%-+ #0'10.3hhd %hu", 1, 2);
format('%ld %llu %zu %jd %td %qd', 1n, 2, 3n, 4n, 5n, 6n);
format('%s %s %s %c %c %p %p', 'a', bytes, strchr(bytes, 'a'), 'a', 97, 16n, null);
format('%*d %.*s %-*.*f %.f', 5, 1, 2, 'abc', 8, 2, 1.5, 2);
format('%%d %%%d', 1);
format('%d\0%s', 1);
// @ts-expect-error
format('%d', 'x');
// @ts-expect-error
format('%d', 1n);
// @ts-expect-error
format('%s', 1);
// @ts-expect-error
format('%f', 1n);
// @ts-expect-error
format('%d %d', 1);
// @ts-expect-error
format('%d', 1, 2);
// @ts-expect-error
format('%%d', 1);
// @ts-expect-error
format('%m', 1);
// @ts-expect-error
format('%*d', 1);
// @ts-expect-error
format('%.*s', 'abc', 2);

// printf: positions
format('%2$s %1$d %2$s', 1, 'a');
format('%3$*1$.*2$f %% %m', 8, 2, 1.5);
format('%10$s%9$d%8$d%7$d%6$d%5$d%4$d%3$d%2$d%1$d', 1, 2, 3, 4, 5, 6, 7, 8, 9, 'a');
// @ts-expect-error
format('%2$s %1$d', 'a', 1);
// @ts-expect-error
format('%2$s %1$d', 1);
// @ts-expect-error
format('%1$s %1$d', 1);

// Formats that would be refused
// @ts-expect-error
format('%y');
// @ts-expect-error
format('50%');
// @ts-expect-error
format('%n', 1);
// @ts-expect-error
format('%ls', 'a');
// @ts-expect-error
format('%1$d %d', 1, 2);
// @ts-expect-error
sscanf('', '%[a-z', bytes);
// @ts-expect-error
sscanf('', '%[]', bytes);
// @ts-expect-error
sscanf('', '%md', int);
// @ts-expect-error
sscanf('', '%.2f', int);

// Formats that are not literals
format(anyText, 1, 'a', 2n, null);
format(bytes, 1, 'a');
format(`${anyText}: %d`, 'a', 1);
format(plural ? '%d files' : 'one file', 2);
sscanf('', anyText, int, long, bytes, made);
sscanf('', `%${int.value}s`, bytes);
typeOf(scanValues('', anyText)).is<(number | bigint | string)[] | null>(true);

// scanf
sscanf('', '%d %i %u %o %x %hhd %n', int, int, int, int, int, int, int);
sscanf('', '%ld %llx %zu %p %ln', long, long, long, long, long);
sscanf('', '%f %lf %Lg', int, int, int);
sscanf('', '%7s %3c %[a-z] %ms %3mc %m[^,]', bytes, bytes, bytes, made, made, made);
sscanf('', '%*d %*s %*[%d] %% %d', int);
sscanf('', '%[]%d] %[^]%s] %[^^] %d', bytes, bytes, bytes, int);
sscanf('', '%2$s %*d %1$ld', long, bytes);
// @ts-expect-error
sscanf('', '%ld', int);
// @ts-expect-error
sscanf('', '%d', long);
// @ts-expect-error
sscanf('', '%d', 0);
// @ts-expect-error
sscanf('', '%s', 'text');
// @ts-expect-error
sscanf('', '%s', made);
// @ts-expect-error
sscanf('', '%ms', bytes);
// @ts-expect-error
sscanf('', '%*d', int);
// @ts-expect-error
sscanf('', '%d %d', int);

// scanValues
typeOf(scanValues('640x480', '%dx%d')).is<[number, number] | null>(true);
typeOf(scanValues('', '%s %*d %llu %lf %[]a] %c %ms%n')).is<
  [string, bigint, number, string, string, string, number] | null
>(true);
typeOf(scanValues('', '%2$s %1$p')).is<[bigint, string] | null>(true);
typeOf(scanValues('', 'end')).is<[] | null>(true);
// @ts-expect-error
typeOf(scanValues('', '%d')).is<[string] | null>(true);

// Every function of both families
printf('%d', 1);
fprintf(stderr, '%d', 1);
sprintf(bytes, '%d', 1);
snprintf(bytes, 8, '%d', 1);
asprintf(made, '%d', 1);
vfprintf(stderr, '%d %s', [1, 'a']);
vsprintf(bytes, '%d %s', [1, 'a']);
vsnprintf(null, 0, '%d %s', [1, 'a'] as const);
vasprintf(made, anyText, [1, 'a']);
scanf('%d', int);
fscanf(stdin, '%d', int);
vsscanf('', '%d %ld', [int, long]);
// @ts-expect-error
printf('%d', 'x');
// @ts-expect-error
fprintf(stderr, '%d', 'x');
// @ts-expect-error
sprintf(bytes, '%d', 'x');
// @ts-expect-error
snprintf(bytes, 8, '%d', 'x');
// @ts-expect-error
asprintf(made, '%d', 'x');
// @ts-expect-error
vfprintf(stderr, '%d', ['x']);
// @ts-expect-error
vsprintf(bytes, '%d', []);
// @ts-expect-error
vsnprintf(null, 0, '%d', ['x']);
// @ts-expect-error
vasprintf(made, '%d', ['x']);
// @ts-expect-error
scanf('%ld', int);
// @ts-expect-error
fscanf(stdin, '%ld', int);
// @ts-expect-error
vsscanf('', '%ld', [int]);

// A user's own function
function log<F extends string>(message: PrintFormat<F>, ...args: PrintArguments<F>): void {
  fprintf<F>(stderr, message, ...args);
  fprintf(stderr, message, ...args);
}
log('%s: %d', 'a', 1);
// @ts-expect-error
log('%s: %d', 1, 'a');

// Forty conversions
type Twice<T extends unknown[]> = [...T, ...T];
type TenTimes<T extends unknown[]> = Twice<[...Twice<Twice<T>>, ...T]>;
const FOUR = '%-12s|%08.3f|%#llx|%5hd\n';
const FORTY = `${FOUR}${FOUR}${FOUR}${FOUR}${FOUR}${FOUR}${FOUR}${FOUR}${FOUR}${FOUR}` as const;
declare const printed: TenTimes<[string, number, bigint, number]>;
declare const wrongAtTheEnd: [...Twice<Twice<Twice<[string, number, bigint, number]>>>, ...Twice<[string, 1, 1n, 1n]>];
format(FORTY, ...printed);
// @ts-expect-error
format(FORTY, ...wrongAtTheEnd);
// @ts-expect-error
format(FORTY, ...printed, 1);
const READ = '%15[^,],%lf %llx %*s %hd';
const READ_FORTY = `${READ}${READ}${READ}${READ}${READ}${READ}${READ}${READ}${READ}${READ}` as const;
declare const targets: TenTimes<[Uint8Array, Ref<number>, Ref<bigint>, Ref<number>]>;
declare const values: ScanValues<typeof READ_FORTY>;
sscanf('', READ_FORTY, ...targets);
typeOf(values).is<TenTimes<[string, number, bigint, number]>>(true);
