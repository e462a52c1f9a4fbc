#!/usr/bin/env node
/// <reference types="node" />
import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { renderSvg } from '../formats/svg.js';
import { OUTPUTS, writeProgram, type OutputFormat } from '../formats/write-program.js';
import { Program } from '../model/program.js';
import { reportOf, reportText } from './diff.js';
import { about, openFile, printable, saveFile, type Opened } from './files.js';
import { infoOf, infoText } from './info.js';

const FILE = 'a Masonry, Music Blocks, Scratch or Blockly file, or - for standard input';
const ENDINGS = Object.values(OUTPUTS)
  .map(({ ending }) => ending)
  .join(', ');

/** `JSON.stringify` lets a few characters through that a terminal would obey. */
function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2).split('\n').map(printable).join('\n')}\n`);
}

async function openAndWarn(path: string): Promise<Opened> {
  const opened = await openFile(path);
  for (const { message } of opened.warnings) process.stderr.write(`masonry: warning: ${printable(message)}\n`);
  return opened;
}

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
  version: string;
};
let failureCode = 1;
const cli = new Command('masonry')
  .description('Reads, converts, draws and compares block programs. The format of an input is told from its content.')
  .version(version)
  .exitOverride()
  .configureOutput({
    outputError: (text, write) => write(`masonry: ${text.trimEnd().split('\n').map(printable).join('\n')}\n`),
  });

cli
  .command('info')
  .description('count what a file holds')
  .argument('<file>', FILE)
  .option('--json', 'print JSON')
  .action(async (path: string, { json }: { json?: boolean }) => {
    const info = infoOf(await openFile(path));
    if (json) printJson(info);
    else process.stdout.write(infoText(info));
  });

cli
  .command('convert')
  .description('write a program as a Masonry document, or back in the format that it came from')
  .argument('<in>', FILE)
  .requiredOption('-o, --output <out>', `a name that ends in one of ${ENDINGS}, or - for standard output`)
  .addOption(new Option('--to <format>', 'the format, whatever the name').choices(Object.keys(OUTPUTS)))
  .action(async (path: string, { output, to }: { output: string; to?: OutputFormat }, command: Command) => {
    const named = (Object.keys(OUTPUTS) as OutputFormat[]).find((format) =>
      output.toLowerCase().endsWith(OUTPUTS[format].ending),
    );
    const format =
      to ??
      named ??
      (output === '-' ? 'masonry' : command.error(`error: ${output} must end in one of ${ENDINGS}, or come with --to`));
    const { program } = await openAndWarn(path);
    await saveFile(output, await about(path, () => writeProgram(program.toJSON(), format)));
  });

cli
  .command('render')
  .description('draw a program as SVG')
  .argument('<in>', FILE)
  .requiredOption('-o, --output <out>', 'a name that ends in .svg, or - for standard output')
  .action(async (path: string, { output }: { output: string }, command: Command) => {
    if (!/^-$|\.svg$|^\/dev\//i.test(output)) command.error(`error: ${output} must end in .svg`);
    await saveFile(output, renderSvg((await openAndWarn(path)).document));
  });

cli
  .command('diff')
  .description('compare two versions by structure; exits with 0 if they are the same, 1 if not, and 2 on an error')
  .argument('<a>', FILE)
  .argument('<b>', 'the later version')
  .argument('[git...]', 'git passes seven or nine arguments to an external diff')
  .option('--json', 'print JSON')
  .action(async (a: string, b: string, more: string[], { json }: { json?: boolean }, command: Command) => {
    const fromGit = more.length === 5 || more.length === 7;
    if (more.length > 0 && !fromGit) command.error('error: diff takes two files');
    failureCode = 2;
    const load = async (path: string): Promise<Program> =>
      /^(\/dev\/null|nul)$/i.test(path) ? new Program() : (await openFile(path)).program;
    const report = reportOf(await load(fromGit ? b : a), await load(fromGit ? more[2]! : b));
    const differs = Object.values(report).some((list) => list.length > 0);
    const color = process.stdout.isTTY && !process.env.NO_COLOR;
    if (json) printJson(report);
    else if (differs)
      process.stdout.write((fromGit ? `masonry diff ${printable(a)}\n` : '') + reportText(report, color));
    // Git stops at an external diff that exits with anything but 0.
    process.exitCode = Number(differs && !fromGit);
  });

// A reader such as `head` may stop listening.
process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => process.exit(code === 'EPIPE' ? process.exitCode : 1));
try {
  await cli.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    process.stderr.write(`masonry: ${printable((error as Error).message)}\n`);
    process.exitCode = failureCode;
  }
}
