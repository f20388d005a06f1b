import type { Dialect, Implementation } from '../dialects.js';
import { shorten } from '../evaluate/describe.js';
import { Interruption } from '../evaluate/outcome.js';
import { Channel, type Command } from './channel.js';
import { type Greeting, PROTOCOL, ProtocolError, readGreeting, readReply } from './messages.js';
import { CaseValues } from './values.js';

/** A program as one case sees it: a module whose functions return promises. */
export interface RemoteCase {
  implementation: Implementation;
  values: CaseValues;
  /** The names that the case has called or read. */
  used: ReadonlySet<string>;
}

/** An implementation in another process, which speaks the protocol of docs/other-implementations.md. */
export class Program {
  /** The names that a case may call or read. */
  readonly names: ReadonlySet<string>;
  #cases = 0;
  #requests = 0;

  private constructor(
    readonly channel: Channel,
    readonly greeting: Greeting,
  ) {
    const { functions, constants, features } = greeting;
    this.names = new Set([...functions, ...Object.keys(constants), ...features.filter((name) => name === 'errno')]);
  }

  /** Starts a program and waits for its greeting. Rejects with the reason if there is none. */
  static async start(command: Command, dialect: Dialect, timeoutMs: number): Promise<Program> {
    const channel = new Channel(command, timeoutMs);
    try {
      const greeting = readGreeting(await channel.ask(JSON.stringify({ protocol: PROTOCOL, dialect })));
      // Shows a malformed constant here, and not in every case that reads it.
      new CaseValues().decode({ list: Object.values(greeting.constants) });
      return new Program(channel, greeting);
    } catch (error) {
      channel.end('the program did not start');
      throw error;
    }
  }

  openCase(): RemoteCase {
    const values = new CaseValues();
    const number = ++this.#cases;
    const errno = this.names.has('errno') ? { value: 0 } : undefined;
    const { constants } = this.greeting;
    const used = new Set<string>();
    const lookUp = (name: string): unknown => {
      if (!this.names.has(name)) return undefined;
      used.add(name);
      if (name === 'errno') return errno;
      if (Object.hasOwn(constants, name)) return values.decode(constants[name]);
      return (...args: unknown[]) => this.#call(number, name, args, values, errno);
    };
    return { values, used, implementation: new Proxy({}, { get: (_, name) => lookUp(String(name)) }) };
  }

  async #call(
    number: number,
    call: string,
    args: unknown[],
    values: CaseValues,
    errno?: { value: number },
  ): Promise<unknown> {
    const id = ++this.#requests;
    if (errno && !Number.isSafeInteger(errno.value)) throw Interruption.skipping('errno is not an integer');
    const request = { id, case: number, call, ...values.encodeCall(args), errno: errno?.value };
    const line = await this.channel.ask(JSON.stringify(request));
    try {
      const reply = readReply(line, id);
      if (reply.skip) throw Interruption.skipping(shorten(reply.skip));
      if (reply.fail) throw Interruption.failing(shorten(reply.fail));
      const result = values.applyReply(reply);
      if (errno) errno.value = reply.errno ?? errno.value;
      if (reply.throws) throw Object.assign(new Error('thrown by the program'), { code: reply.throws });
      return result;
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      // Its next line could be a leftover of this reply.
      this.channel.end(`the reply breaks the protocol: ${error.message}`);
      throw Interruption.failing(`the reply breaks the protocol: ${error.message}`);
    }
  }
}
