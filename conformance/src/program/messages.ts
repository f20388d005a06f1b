// Reads what a program sends. All of it is untrusted.
import { isObject } from '../cases/schema.js';
import { shorten } from '../evaluate/describe.js';

export const PROTOCOL = 1;

const decoder = new TextDecoder('utf-8', { fatal: true });

/** A message that breaks the protocol. */
export class ProtocolError extends Error {}

export interface Greeting {
  functions: string[];
  constants: Record<string, unknown>;
  features: string[];
}

export interface Reply {
  result?: unknown;
  memory?: unknown[];
  refs?: unknown[];
  errno?: number;
  throws?: string;
  skip?: string;
  fail?: string;
}

type Kinds = Record<string, [name: string, test: (found: unknown) => boolean]>;

const isText = (found: unknown): boolean => typeof found === 'string' && found !== '';
const TEXT: Kinds[string] = ['a string that is not empty', isText];
const NAMES: Kinds[string] = ['a list of names', (found) => Array.isArray(found) && found.every(isText)];
const LIST: Kinds[string] = ['a list', Array.isArray];

const GREETING = Object.entries<Kinds[string]>({
  functions: NAMES,
  features: NAMES,
  constants: ['an object', isObject],
});
const REPLY = Object.entries<Kinds[string]>({
  memory: LIST,
  refs: LIST,
  errno: ['an integer', Number.isSafeInteger],
  throws: TEXT,
  skip: TEXT,
  fail: TEXT,
});

// Unknown fields are ignored, so that the protocol can grow within a version.
function readMessage(line: Uint8Array, kinds: typeof REPLY): Record<string, unknown> {
  let message: unknown;
  try {
    message = JSON.parse(decoder.decode(line));
  } catch {
    message = undefined;
  }
  if (!isObject(message)) {
    throw new ProtocolError(`a line is not a JSON object in UTF-8: ${shorten(new TextDecoder().decode(line), 100)}`);
  }
  for (const [key, [name, test]] of kinds) {
    if (key in message && !test(message[key])) throw new ProtocolError(`"${key}" must be ${name}`);
  }
  return message;
}

export function readGreeting(line: Uint8Array): Greeting {
  const message = readMessage(line, GREETING);
  if (message.protocol !== PROTOCOL) throw new ProtocolError(`the greeting must have "protocol": ${PROTOCOL}`);
  if (!message.functions) throw new ProtocolError('the greeting must list "functions"');
  return { constants: {}, features: [], ...message } as unknown as Greeting;
}

export function readReply(line: Uint8Array, id: number): Reply {
  const message = readMessage(line, REPLY);
  if (message.id !== id) throw new ProtocolError('a reply must repeat the "id" of its request');
  return message;
}
