#!/usr/bin/env node
/// <reference types="node" />
import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { renderAtlas } from '../formats/atlas-svg.js';
import { endingsOf, outputNamed, OUTPUTS, type OutputFormat } from '../formats/outputs.js';
import { renderSvg } from '../formats/svg.js';
import { writeProgram } from '../formats/write-program.js';
import type { Direction } from '../layout/direction.js';
import { graphOf } from '../model/analysis/graph.js';
import { problemsIn, problemsText, type FileProblem } from './check.js';
import { diffFiles, diffForGit, diffUnmerged, type DiffOptions, type Outcome } from './diff.js';
import { gitCallOf, isRunByGit, markGitArguments } from './git.js';
import { graphDot, renderGraph } from './graph.js';
import { infoOf, infoText } from './info.js';
import { openFile, type InputOptions, type Opened } from './input.js';
import { about, jsonText, printable, printableLines } from './messages.js';
import { print, saveFile } from './output.js';
import { rasterise, renderPng } from './png.js';
import { Progress } from './progress.js';

const FILE = 'a Masonry, Music Blocks, Scratch or Blockly file, or - for standard input';
const ENDINGS = (Object.keys(OUTPUTS) as OutputFormat[]).flatMap(endingsOf).join(', ');

interface OutputOptions<Format> extends InputOptions {
  readonly output: string;
  readonly to?: Format;
}

interface RenderOptions extends OutputOptions<'svg' | 'png'> {
  readonly direction?: Direction;
  readonly view: 'program' | 'atlas' | 'graph';
  readonly stack?: string;
}

const progress = new Progress();

function complain(message: string): void {
  progress.clear();
  process.stderr.write(`masonry: ${printable(message)}\n`);
}

function warn(message: string): void {
  complain(`warning: ${message}`);
}

async function openAndWarn(path: string, options: InputOptions): Promise<Opened> {
  const opened = await openFile(path, progress, options);
  for (const { message } of opened.warnings) warn(message);
  return opened;
}

const { version } = JSON.parse(
  readFileSync(new URL(/* @vite-ignore */ '../../package.json', import.meta.url), 'utf8'),
) as {
  version: string;
};
let failureCode = 1;
/** The help or the version, which is printed like any other output so that a failed write is told. */
let help = '';
const cli = new Command('masonry')
  .description('Reads, converts, draws and compares block programs. The format of an input is told from its content.')
  .version(version)
  .exitOverride()
  .configureOutput({
    writeOut: (text) => (help += text),
    outputError: (text, write) => write(`masonry: ${printableLines(text.trimEnd())}\n`),
  });

/** Adds a command that reads files. */
function reader(name: string, description: string): Command {
  return cli
    .command(name)
    .description(description)
    .option('--encoding <name>', 'the encoding of the text that is read, such as shift_jis or windows-1251');
}

reader('info', 'count what files hold')
  .argument('<file...>', FILE)
  .option('--json', 'print JSON, which for several files is a list')
  .action(async (paths: string[], options: InputOptions & { json?: boolean }) => {
    const several = paths.length > 1;
    const results: object[] = [];
    let gap = '';
    for (const file of paths) {
      const opened = await openFile(file, progress, options).catch((error: Error) => error);
      progress.clear();
      if (opened instanceof Error) {
        complain(opened.message);
        process.exitCode = 1;
        if (several) results.push({ file, error: opened.message });
        continue;
      }
      const info = { ...(several && { file }), ...infoOf(opened) };
      results.push(info);
      if (!options.json) await print(gap + infoText(info));
      gap = '\n';
    }
    if (options.json && results.length > 0) await print(jsonText(several ? results : results[0]));
  });

reader('check', 'find unused, undefined and duplicate things; exits with 0 if none, 1 if some, and 2 on an error')
  .argument('<file...>', FILE)
  .option('--json', 'print JSON')
  .action(async (paths: string[], options: InputOptions & { json?: boolean }) => {
    failureCode = 2;
    const found: FileProblem[][] = [];
    let failed = false;
    for (const file of paths) {
      const opened = await openAndWarn(file, options).catch((error: Error) => complain(error.message));
      failed ||= !opened;
      if (!opened) continue;
      progress.show('Checking');
      const problems = problemsIn(opened.program, file);
      progress.clear();
      found.push(problems);
      if (!options.json && problems.length > 0) await print(problemsText(problems, opened.program));
    }
    const problems = found.flat();
    if (options.json) await print(jsonText({ problems }));
    process.exitCode = failed ? 2 : Number(problems.length > 0);
  });

reader('convert', 'write a program as a Masonry document, or back in the format that it came from')
  .argument('<in>', FILE)
  .requiredOption('-o, --output <out>', `a name that ends in one of ${ENDINGS}, or - for standard output`)
  .addOption(new Option('--to <format>', 'the format, whatever the name').choices(Object.keys(OUTPUTS)))
  .action(async (path: string, options: OutputOptions<OutputFormat>, command: Command) => {
    const { output, to } = options;
    const format =
      to ??
      outputNamed(output) ??
      (output === '-' ? 'masonry' : command.error(`error: ${output} must end in one of ${ENDINGS}, or come with --to`));
    const { program } = await openAndWarn(path, options);
    progress.show('Writing');
    const content = await about(path, () => writeProgram(program.toJSON(), format));
    progress.clear();
    await saveFile(output, content);
  });

reader('render', 'draw a program as SVG or PNG')
  .argument('<in>', FILE)
  .requiredOption('-o, --output <out>', 'a name that ends in .svg or .png, or - for standard output')
  .addOption(new Option('--to <format>', 'the format, whatever the name').choices(['svg', 'png']))
  .addOption(new Option('--direction <direction>', 'the way that the bricks read').choices(['ltr', 'rtl']))
  .addOption(new Option('--view <view>', 'what to draw').choices(['program', 'atlas', 'graph']).default('program'))
  .option('--stack <id or name>', "the graph's centre: a brick, procedure, variable, list or message")
  .action(async (path: string, options: RenderOptions, command: Command) => {
    const { output, to, direction, view, stack } = options;
    if (stack !== undefined && view !== 'graph') command.error('error: --stack needs --view graph');
    if (!to && !/^-$|\.(svg|png)$|^\/dev\//i.test(output))
      command.error(`error: ${output} must end in .svg or .png, or come with --to`);
    const png = to ? to === 'png' : /\.png$/i.test(output);
    const { document, program } = await openAndWarn(path, options);
    if (png) progress.expectLongWork();
    progress.show('Drawing');
    let content: string | Uint8Array;
    if (view !== 'program') {
      const draw = (theme?: { font: string }): string =>
        view === 'atlas' ? renderAtlas(program, direction, theme) : renderGraph(program, stack, direction, theme?.font);
      content = png ? rasterise(draw, warn) : draw();
    } else content = png ? renderPng(program, warn, direction) : renderSvg(document, { direction });
    progress.clear();
    await saveFile(output, content);
  });

reader('graph', 'print which stacks call or send to which, in the DOT language of Graphviz')
  .argument('<file>', FILE)
  .option('--json', 'print JSON')
  .action(async (path: string, options: InputOptions & { json?: boolean }) => {
    const { program } = await openAndWarn(path, options);
    const text = options.json ? jsonText(graphOf(program)) : graphDot(program);
    progress.clear();
    await print(text);
  });

reader('diff', 'compare what two versions would be saved as; exits with 0 if the same, 1 if not, and 2 on an error')
  .usage('[options] <a> <b>')
  .argument('<a>', FILE)
  .argument('[b...]', 'the later version, or the rest of what git passes to an external diff')
  .option('--json', 'print JSON')
  .option('--exit-code', "exit with 1 for a difference even when run by git, as git's trustExitCode expects")
  .action(async (a: string, more: string[], options: DiffOptions & { exitCode?: boolean }, command: Command) => {
    failureCode = 2;
    const call = gitCallOf([a, ...more]);
    let outcome: Outcome;
    if (call) outcome = await diffForGit(call, progress, options);
    else if (more.length === 1) outcome = await diffFiles(a, more[0]!, progress, options);
    else if (more.length === 0 && isRunByGit()) outcome = diffUnmerged(a, options);
    else return command.error('error: diff takes two files');
    progress.clear();
    if (outcome.text !== '') await print(outcome.text);
    // Git stops at an external diff that exits with anything but 0.
    process.exitCode = Number(outcome.different && (more.length === 1 || options.exitCode === true));
  });

async function run([name, ...values]: string[]): Promise<void> {
  const given = name === undefined ? [] : [name, ...(name === 'diff' ? markGitArguments(values) : values)];
  try {
    await cli.parseAsync(given, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
  if (help !== '') await print(help);
}

// `print` hears of a failed write to standard output, and one to standard error cannot be told anywhere.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
try {
  await run(process.argv.slice(2));
} catch (error) {
  complain((error as Error).message);
  process.exitCode = failureCode;
}
