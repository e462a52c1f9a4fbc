export interface Level {
  readonly title: string;
  readonly hint: string;
  /** `>` is the robot, facing right, `o` a stone and `*` the star. */
  readonly map: readonly string[];
  /** The map in words, for a screen reader. */
  readonly route: string;
  /** The types of brick on offer, and how many bricks may be used. */
  readonly bricks: readonly string[];
  readonly limit: number;
}

// prettier-ignore
export const levels: readonly Level[] = [
  {
    title: 'First hops',
    hint: 'Join bricks under “start” to lead the robot to the star.',
    map: [
      '>oo',
      '  *',
    ],
    route: 'The path goes 2 ahead, then right for 1.',
    bricks: ['hop', 'left', 'right'],
    limit: 4,
  },
  {
    title: 'The long bridge',
    hint: 'Only two bricks. “repeat” runs what is inside it again.',
    map: ['>oooo*'],
    route: 'The path goes 5 ahead.',
    bricks: ['hop', 'left', 'right', 'repeat'],
    limit: 2,
  },
  {
    title: 'Stairs',
    hint: 'Find the piece of the path that repeats.',
    map: [
      '   *',
      '  oo',
      ' oo ',
      '>o  ',
    ],
    route: 'The path goes 1 ahead, then left for 1, right for 1, left for 1, right for 1, left for 1.',
    bricks: ['hop', 'left', 'right', 'repeat'],
    limit: 5,
  },
  {
    title: 'The spiral',
    hint: 'With “if”, the robot can look before it hops.',
    map: [
      '>ooooo',
      '     o',
      ' oo* o',
      ' o   o',
      ' ooooo',
    ],
    route: 'The path goes 5 ahead, then right for 4, right for 4, right for 2, right for 2.',
    bricks: ['hop', 'left', 'right', 'until', 'if'],
    limit: 4,
  },
  {
    title: 'The winding way',
    hint: 'It bends both ways. An “if” can look to the side.',
    map: [
      '>oo ooo',
      '  o o o',
      'ooo o *',
      'o   o  ',
      'ooooo  ',
    ],
    route: 'The path goes 2 ahead, then right for 2, right for 2, left for 2, left for 4, left for 4, right for 2, right for 2.',
    bricks: ['hop', 'left', 'right', 'until', 'if'],
    limit: 6,
  },
];
