/** What the palettes of logic and artwork offer, in order. `palette.ts` explains the rows. */
export const TURTLE_ENTRIES: Readonly<Record<string, string>> = {
  flow: `
   *repeat | | repeat(4)
   *forever
   *if
   *ifthenelse
    while
    until
    waitFor
    break
    switch | | switch(1)[case(1) defaultcase]
    case
    defaultcase
    duplicatenotes | | duplicatenotes(2)
   *backward`,
  action: `
   *action | | action('action')
   *start
   *startdrum | start drum | start[setdrum(drumname:'kick drum')]
   *dispatch | | dispatch($event)
   *listen | | listen($event, $action)
   *do | | do($action)
    namedarg | arg1
    arg | | arg(1)
    calcArg | | calcArg($action)
    doArg | | doArg($action)
    namedcalcArg | calculate | namedcalcArg:$action
    nameddoArg | do | nameddoArg:$action
    namedcalc | action | namedcalc:$action
    calc | | calc($action)
    returnToUrl | | returnToUrl(100)
    return | | return(100)`,
  boxes: `
   *storebox1 | store in box1 | storein2:box1(4)
   *box1 | box1 | namedbox:box1
   *storebox2 | store in box2 | storein2:box2(4)
   *box2 | box2 | namedbox:box2
   *storein | | storein($box, 4)
   *storein2 | store in box | storein2:$box(4)
   *namedbox | box | namedbox:$box
    box | | box($box)
   *increment
   *incrementOne
   *decrementOne`,
  number: `
   *number | number | 100
   *random | | random(0, 12)
   *oneOf | | oneOf(0, 1)
   *plus | + | plus(2, 2)
   *minus | – | minus(8, 4)
    neg
   *multiply | × | multiply(1, 12)
   *divide | / | divide(1, 4)
    abs
    sqrt | | sqrt(64)
    power | ^ | power(2, 4)
    mod | mod | mod(100, 12)
    int | | int(100)
    distance | | distance(0, 0, x, y)`,
  boolean: `
    boolean | boolean
   *equal | =
    not_equal_to | ≠
   *less | <
   *greater | >
    less_than_or_equal_to | ≤
    greater_than_or_equal_to | ≥
    or | or
    and | and
    xor | xor
    not`,
  heap: `
   *push | | push(1)
   *pop
   *setHeapEntry | | setHeapEntry(1, 100)
   *indexHeap | | indexHeap(1)
   *reverseHeap
   *emptyHeap
   *heapEmpty
   *heapLength
   *heap`,
  dictionary: `
   *getDict2 | | getDict2('key')
   *setDict2 | | setDict2('key', 0)
   *getDict | | getDict('My Dictionary', 'key')
   *setDict | | setDict('My Dictionary', 'key', 0)
   *dictionary | | dictionary('My Dictionary')`,
  extras: `
    debugger
   *print | | print('Music Blocks')
    comment | | comment('Music Blocks')
    wait | | wait(1)
    hspace
    vspace
    grid | grid
    float2string
    hideblocks
    showblocks
    nobackground`,
  program: `
    setHeap
    loadHeap | | loadHeap(loadFile)
    saveHeap | | saveHeap('heap.json')
    setDictionary | | setDictionary('My Dictionary')
    loadDict | | loadDict('My Dictionary', loadFile)
    saveDict | | saveDict('My Dictionary', 'dictionary.json')
    saveHeapToApp | | saveHeapToApp('appName', 'localhost')
    loadHeapFromApp | | loadHeapFromApp('appName', 'localhost')
    openpalette | | openpalette('rhythm')
    openProject | | openProject('url')
    makeblock | | makeblock('note')
    dockblock
    runblock | | runblock(0)
    moveblock
    deleteblock`,
  graphics: `
   *forward | | forward(100)
   *back | | back(100)
   *left | | left(90)
   *right | | right(90)
   *setxy | | setxy(0, 0)
   *setheading | | setheading(0)
   *arc | | arc(90, 100)
    controlpoint1 | | controlpoint1(100, 75)
    controlpoint2 | | controlpoint2(100, 25)
    bezier | | bezier(0, 100)
    clear
   *scrollxy | | scrollxy(100, 0)
   *wrap | | wrap(wrapmode:on)
   *x
   *y
   *heading`,
  pen: `
   *setcolor | | setcolor(0)
    setgrey | | setgrey(100)
   *setshade | | setshade(50)
    sethue | | sethue(0)
    settranslucency | | settranslucency(50)
   *setpensize | | setpensize(5)
   *penup
   *pendown
   *fill
    hollowline
   *background
    setfont | | setfont('sans-serif')
    pensize
   *color
    shade
    grey
    black | | setshade(0)
    white | | setshade(100)
    red | | setcolor(0)
    orange | | setcolor(10)
    yellow | | setcolor(20)
    green | | setcolor(40)
    blue | | setcolor(70)
    purple | purple | setcolor(90)`,
  media: `
   *text | text | 'text'
   *media | media
   *show | | show(24, 'text')
    erasemedia
   *turtleshell | | turtleshell(55, media)
    tofrequency | | tofrequency(notename:G, 4)
    tone | | tone(392, 333.3333333333333)
    stopvideocam
    loadFile | open file
    video
    camera
   *height
   *width
   *bottompos
   *toppos
   *leftpos
   *rightpos`,
  sensors: `
   *mousex
   *mousey
   *mousebutton
   *myclick
    mycursordown
    mycursorup
    mycursorover
    mycursorout
   *loudness
    pitchness
   *time
    input | | input('Input a value')
    inputvalue
    keyboard | | toascii(keyboard)
    toascii | | toascii(65)
    getcolorpixel
    getblue
    getgreen
    getred`,
  ensemble: `
   *setturtlename2 | | setturtlename2('Mr. Mouse')
   *setturtlecolor | | setturtlecolor(0)
   *turtlename
    newturtle | | newturtle('Mr. Mouse')
    foundturtle | | foundturtle('Mr. Mouse')
    turtlecount
    nthturtle | | nthturtle(1)
    turtlesync | | turtlesync('Mr. Mouse')
    xturtle | | xturtle('Mr. Mouse')
    yturtle | | yturtle('Mr. Mouse')
    setturtle | | setturtle('Mr. Mouse')
    setxyturtle | | setxyturtle('Mr. Mouse', 0, 0)
    startTurtle | | startTurtle('Mr. Mouse')
    stopTurtle | | stopTurtle('Mr. Mouse')
    turtleheap | | turtleheap('Mr. Mouse', 1)`,
};
