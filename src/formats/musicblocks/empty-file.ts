const TURTLE = { collapsed: false, xcor: 0, ycor: 0, heading: 0, color: 0, shade: 50, pensize: 5, grey: 100 };

/** A project of one `start` block, without which Music Blocks has no turtle to play with. */
export const EMPTY_FILE = JSON.stringify([[0, ['start', TURTLE], 250, 120, [null, null, null]]]);
