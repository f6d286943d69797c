// A driver that is a service: each request is the body of a POST, and its reply the response's.
import { randomUUID } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { excerpt, messageOf } from '../../text/printable.js';
import type { Service } from '../../protocol/driver.js';
import { MAX_LINE_BYTES, parseMessage, type Line } from '../../protocol/lines.js';
import type { Request } from '../../protocol/messages.js';
import { problemWithReply } from '../../protocol/validation.js';
import { problemWithAnswer, replyIn, type Link, type LinkOptions } from './link.js';
import { concealer, redactedUrl } from './secrets.js';

const RETRY_MS = 100;
/** What a service that is still starting gives, or the gateway or port mapping in front of it. */
const STARTING = /^(?:ECONNREFUSED|ECONNRESET|EPIPE|ENOTFOUND|EAI_AGAIN|E\w+UNREACH|50[234])$/;
const REPEATABLE: readonly Request['op'][] = ['hello', 'reset', 'view'];
const FREE_TEXT = ['name', 'version', 'detail'];

/** What came of one POST, with the HTTP status or the system's code for a failure. */
type Attempt =
  | { readonly body: Buffer }
  | { readonly problem: string; readonly code?: string; readonly wasIdle?: boolean };

export class HttpLink implements Link {
  private readonly url: URL;
  private readonly client: typeof http | typeof https;
  private readonly agent: http.Agent;
  private readonly headers: http.OutgoingHttpHeaders;
  private readonly conceal: (text: string) => string;

  constructor(
    service: Service,
    private readonly options: LinkOptions,
  ) {
    this.url = new URL(service.url);
    this.client = this.url.protocol === 'https:' ? https : http;
    this.agent = new this.client.Agent({ keepAlive: true, maxSockets: 1, ...proxyOptions() });
    this.conceal = concealer(service);
    this.headers = {
      'content-type': 'application/json',
      accept: 'application/json',
      'prim-session': randomUUID(),
      ...Object.fromEntries(service.headers),
    };
  }

  async exchange(id: string, request: Request): Promise<unknown> {
    const line = JSON.stringify({ id, ...request });
    this.options.trace?.('>', line);
    const attempt = await this.deliver(line, request.op);
    if ('problem' in attempt) throw this.fault(attempt.problem);

    const received = parseMessage(attempt.body, 'a body');
    if (!received) throw this.fault('answered with an empty body');
    const answer = this.withoutSecrets(received, request.op);
    this.options.trace?.('<', answer.text);
    const problem = problemWithAnswer(answer, id, 'a body');
    if (problem) throw this.fault(problem);
    return replyIn(answer);
  }

  close(): Promise<void> {
    this.agent.destroy();
    return Promise.resolve();
  }

  /** A command is sent once only, since nothing says whether a lost one was carried out. */
  private async deliver(line: string, op: Request['op']): Promise<Attempt> {
    const { timeoutMs } = this.options;
    const deadlineMs = performance.now() + timeoutMs;
    for (;;) {
      const attempt = await this.post(line, deadlineMs - performance.now());
      if ('body' in attempt || !STARTING.test(attempt.code ?? '')) return attempt;
      // A service may close an idle connection just as a request sets out on it.
      if (attempt.wasIdle && REPEATABLE.includes(op)) continue;
      if (op !== 'hello') return attempt;
      if (performance.now() + 2 * RETRY_MS > deadlineMs) {
        return { problem: `did not come up within ${timeoutMs / 1000}s: it ${attempt.problem}` };
      }
      await sleep(RETRY_MS);
    }
  }

  private post(line: string, withinMs: number): Promise<Attempt> {
    const { client, url, agent, headers, options } = this;
    return new Promise((resolve) => {
      const request = client.request(url, { method: 'POST', agent, headers });
      const end = (attempt: Attempt): void => {
        clearTimeout(timer);
        if ('problem' in attempt) request.destroy();
        resolve(attempt);
      };
      const late = { problem: `gave no whole answer within ${options.timeoutMs / 1000}s` };
      const timer = setTimeout(end, Math.max(withinMs, 1), late);

      request.on('error', (error: NodeJS.ErrnoException) => {
        const problem = this.conceal(describe(error));
        end({ problem, code: error.code, wasIdle: request.reusedSocket });
      });
      request.on('response', (response) => {
        const chunks: Buffer[] = [];
        let bytes = 0;
        response.on('data', (chunk: Buffer) => {
          chunks.push(chunk);
          if ((bytes += chunk.length) <= MAX_LINE_BYTES) return;
          end({ problem: `wrote a body over the limit of ${MAX_LINE_BYTES} bytes` });
        });
        response.on('error', () => end({ problem: 'closed the connection in mid-answer' }));
        response.on('end', () => end(this.judge(response, Buffer.concat(chunks))));
      });
      request.end(line);
    });
  }

  private judge({ statusCode = 0, headers }: http.IncomingMessage, body: Buffer): Attempt {
    if (statusCode >= 200 && statusCode < 300) return { body };
    const status = `answered with the status ${statusCode} ${http.STATUS_CODES[statusCode] ?? ''}`;
    const target = statusCode < 400 && headers.location;
    const text = target ? redactedUrl(target) : textOf(parseMessage(body, 'a body'));
    const shown = excerpt(this.conceal(text));
    const more = target ? `, and a redirect is not followed: ${shown}` : shown && `: ${shown}`;
    return { problem: status.trimEnd() + more, code: String(statusCode) };
  }

  /** Of a sound reply only the free text is touched, as a header's value may also be a price. */
  private withoutSecrets(answer: Line, op: Request['op']): Line {
    const text = textOf(answer);
    const concealed = this.conceal(text);
    if (concealed === text || 'problem' in answer) return { ...answer, text: concealed };

    const unsound = problemWithReply(op, replyIn(answer)) !== undefined;
    const safe = unsound
      ? concealed
      : JSON.stringify(answer.message, (key, value: unknown) =>
          FREE_TEXT.includes(key) ? this.conceal(value as string) : value,
        );
    return parseMessage(Buffer.from(safe), 'a body') ?? answer;
  }

  private fault(problem: string): Error {
    return new Error(`at ${redactedUrl(this.url.href)} ${problem}`);
  }
}

/** Node gives a proxy only to its global agent. One that is too old for proxies ignores this too. */
function proxyOptions(): object {
  const { env, execArgv } = process;
  const flag = [...(env.NODE_OPTIONS ?? '').split(' '), ...execArgv].findLast((each) =>
    /^--(?:no-)?use-env-proxy$/.test(each),
  );
  const isOn = flag ? flag === '--use-env-proxy' : env.NODE_USE_ENV_PROXY === '1';
  return isOn ? { proxyEnv: env } : {};
}

/** JSON is written afresh: on one line, and with no escapes to disguise a secret. */
function textOf(body: Line | undefined): string {
  try {
    return JSON.stringify(JSON.parse(body?.text ?? ''));
  } catch {
    return body?.text ?? '';
  }
}

function describe(error: NodeJS.ErrnoException): string {
  const { code = '' } = error;
  if (code === 'ECONNREFUSED') return 'refused the connection';
  if (code === 'ECONNRESET' || code === 'EPIPE') return 'closed the connection without answering';
  if (code === 'EPROTO') return 'could not agree on TLS (is the service plain http://?)';
  if (code.startsWith('HPE_')) return `gave a response that is not HTTP (${error.message})`;
  const hint = /SELF_SIGNED|UNABLE_TO_/.test(code)
    ? ' (NODE_EXTRA_CA_CERTS names a file of further authorities to trust)'
    : '';
  return `could not be reached: ${messageOf(error) || code}${hint}`;
}
