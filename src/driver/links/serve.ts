// The other end of the protocol: offers a Driver to whoever writes requests to it.
import type { Driver } from '../../protocol/driver.js';
import { excerpt, messageOf } from '../../text/printable.js';
import { LineReader, type Line } from '../../protocol/lines.js';
import type { Request } from '../../protocol/messages.js';
import { problemWithRequest } from '../../protocol/validation.js';

/** Yields one line for each line of the input, whatever that holds. */
export async function* serve(driver: Driver, input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const reader = new LineReader();
  for await (const chunk of input) {
    for (const line of reader.read(chunk)) yield `${await answer(driver, line)}\n`;
  }
  for (const line of reader.endLine()) yield `${await answer(driver, line)}\n`;
  await driver.close?.();
}

/** Serves this process's standard input, until it ends or the output is closed. */
export async function serveStandardInput(
  driver: Driver,
  write: (text: string) => unknown = (text) => process.stdout.write(text),
): Promise<void> {
  process.stdout.on('error', () => process.exit());
  for await (const line of serve(driver, process.stdin)) write(line);
}

/** The module's own printing goes to the standard error, where it cannot be taken for a reply. */
export async function serveModule(load: () => Promise<Driver>): Promise<void> {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  await serveStandardInput(await load(), write);
}

async function answer(driver: Driver, line: Line): Promise<string> {
  if ('problem' in line) return JSON.stringify({ error: `${line.problem}: ${excerpt(line.text)}` });
  const { id, ...request } = line.message;
  if (id !== undefined && typeof id !== 'string') {
    return JSON.stringify({ error: 'invalid request: id: expected string' });
  }
  const problem = problemWithRequest(request);
  if (problem) return JSON.stringify({ id, error: `invalid request: ${problem}` });
  try {
    return JSON.stringify({ id, ...(await driver.send(request as Request)) });
  } catch (error) {
    console.error(error);
    return JSON.stringify({ id, error: `${request.op as string} threw: ${messageOf(error)}` });
  }
}
