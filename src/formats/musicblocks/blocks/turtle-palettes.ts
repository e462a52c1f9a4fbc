import type { Palette } from './shape.js';

/** The palettes shared with Turtle Blocks, retired blocks included. {@link Palette} explains the rows. */
export const TURTLE_PALETTES: readonly Palette[] = [
  {
    name: 'flow',
    color: '#e6bb70',
    rows: `
      backward        | flow    | backward | []
      break           | cap     | stop
      case            | flow    | case | _, []
      clamp           | flow    | group | []
      defaultcase     | flow    | default | []
      duplicatefactor | number  | duplicate factor
      duplicatenotes  | flow    | duplicate | _, []
      forever         | flow    | forever | []
      if              | flow    | if | ?, []
      ifthenelse      | flow    | if | ?, [else], []
      repeat          | flow    | repeat | _, []
      switch          | flow    | switch | _, []
      until           | flow    | until | ?, []
      waitFor         | flow    | wait for | ?
      while           | flow    | while | ?, []`,
  },
  {
    name: 'action',
    color: '#f3d272',
    rows: `
      action       | hat     | action | _, []
      arg          | any     | arg | _
      calc         | any     | calculate | _
      calcArg      | any     | calculate | _, ...
      dispatch     | flow    | broadcast | _
      do           | flow    | do | _
      doArg        | flow    | do | _, ...
      listen       | flow    | on | event, do
      namedarg     | any     | arg $
      namedcalc    | any     | $
      namedcalcArg | any     | calculate $ | ...
      nameddo      | flow    | $
      nameddoArg   | flow    | do $ | ...
      return       | flow    | return | _
      returnToUrl  | flow    | return to URL | _
      start        | hat     | start | []
      temperament1 | hat     | define temperament | _, []`,
  },
  {
    name: 'boxes',
    color: '#f5bd8a',
    rows: `
      box          | any     | box | _
      decrementOne | flow    | subtract 1 from | _
      increment    | flow    | add | to, value
      incrementOne | flow    | add 1 to | _
      namedbox     | any     | $
      storein      | flow    | store in | name, value
      storein2     | flow    | store in $ | _`,
  },
  {
    name: 'number',
    color: '#eea9bd',
    rows: `
      abs      | number  | abs | _
      distance | any     | distance | x1, y1, x2, y2
      divide   | number  | _ / _ | _, _
      eval     | number  | eval | f(x), x
      int      | number  | int | _
      minus    | number  | _ – _ | _, _
      mod      | number  | _ mod _ | _, _
      multiply | number  | _ × _ | _, _
      neg      | number  | – | _
      number   | number  | $
      oneOf    | any     | one of | this, that
      plus     | any     | _ + _ | _, _
      power    | number  | _ ^ _ | _, _
      random   | number  | random | min, max
      sqrt     | number  | sqrt | _`,
  },
  {
    name: 'boolean',
    color: '#cfa9e0',
    rows: `
      and                      | boolean | _ and _ | ?, ?
      boolean                  | boolean | $
      equal                    | boolean | _ = _ | _, _
      greater                  | boolean | _ > _ | _, _
      greater_than_or_equal_to | boolean | _ ≥ _ | _, _
      less                     | boolean | _ < _ | _, _
      less_than_or_equal_to    | boolean | _ ≤ _ | _, _
      not                      | boolean | not | ?
      not_equal_to             | boolean | _ ≠ _ | _, _
      or                       | boolean | _ or _ | ?, ?
      xor                      | boolean | _ xor _ | ?, ?`,
  },
  {
    name: 'heap',
    color: '#d6b9a0',
    rows: `
      emptyHeap    | flow    | empty heap
      heap         | number  | heap
      heapEmpty    | boolean | heap empty?
      heapLength   | number  | heap length
      indexHeap    | number  | index heap | _
      pop          | number  | pop
      push         | flow    | push | _
      reverseHeap  | flow    | reverse heap
      setHeapEntry | flow    | set heap | index, value
      showHeap     | flow    | show heap`,
  },
  {
    name: 'dictionary',
    color: '#dcb0a8',
    rows: `
      dictionary | any     | dictionary | _
      getDict    | number  | get value | name, key
      getDict2   | number  | get value | _
      setDict    | flow    | set value | name, key, value
      setDict2   | flow    | set value | key, value
      showDict   | flow    | show dictionary | _`,
  },
  {
    name: 'graphics',
    color: '#9db8ef',
    rows: `
      arc           | flow    | arc | angle, radius
      back          | flow    | back | _
      bezier        | flow    | bezier | x, y
      clear         | flow    | clear
      controlpoint1 | flow    | control point 1 | x, y
      controlpoint2 | flow    | control point 2 | x, y
      forward       | flow    | forward | _
      heading       | number  | heading
      left          | flow    | left | _
      right         | flow    | right | _
      scrollxy      | flow    | scroll xy | x, y
      setheading    | flow    | set heading | _
      setxy         | flow    | set xy | x, y
      wrap          | flow    | wrap | _, []
      wrapmode      | text    | $
      x             | number  | x
      y             | number  | y`,
  },
  {
    name: 'pen',
    color: '#92cbeb',
    rows: `
      background      | flow    | background
      beginfill       | flow    | begin fill
      black           | number  | black
      blue            | number  | blue
      color           | number  | color
      endfill         | flow    | end fill
      fill            | flow    | fill | []
      fillscreen      | flow    | background | _, _, _
      green           | number  | green
      grey            | number  | grey
      hollowline      | flow    | hollow line | []
      orange          | number  | orange
      pendown         | flow    | pen down
      pensize         | number  | pen size
      penup           | flow    | pen up
      red             | number  | red
      setcolor        | flow    | set color | _
      setfont         | flow    | set font | _
      setgrey         | flow    | set grey | _
      sethue          | flow    | set hue | _
      setpensize      | flow    | set pen size | _
      setshade        | flow    | set shade | _
      settranslucency | flow    | set translucency | _
      shade           | number  | shade
      white           | number  | white
      yellow          | number  | yellow`,
  },
  {
    name: 'media',
    color: '#f0a39a',
    rows: `
      bottompos    | number  | bottom (screen)
      camera       | any     | camera
      erasemedia   | flow    | erase media
      height       | number  | height
      leftpos      | number  | left (screen)
      loadFile     | any     | open file $
      media        | any     | $
      playback     | flow    | play back | _
      rightpos     | number  | right (screen)
      show         | flow    | show | size, obj
      speak        | flow    | speak | _
      stopplayback | flow    | stop play
      stopvideocam | flow    | stop media
      text         | text    | $
      tofrequency  | number  | note to frequency | name, octave
      tone         | flow    | hertz | frequency, duration (ms)
      toppos       | number  | top (screen)
      turtleshell  | flow    | avatar | size, image
      video        | any     | video
      width        | number  | width`,
  },
  {
    name: 'sensors',
    color: '#c9cf8a',
    rows: `
      getblue       | number  | blue
      getcolorpixel | number  | pixel color
      getgreen      | number  | green
      getred        | number  | red
      input         | flow    | input | _
      inputvalue    | number  | input value
      keyboard      | number  | keyboard
      loudness      | number  | loudness
      mousebutton   | boolean | mouse button
      mousex        | number  | cursor x
      mousey        | number  | cursor y
      myclick       | number  | click
      mycursordown  | any     | cursor button down
      mycursorout   | any     | cursor out
      mycursorover  | number  | cursor over
      mycursorup    | any     | cursor button up
      pitchness     | number  | pitch
      time          | number  | time
      toascii       | number  | to ASCII | _`,
  },
  {
    name: 'ensemble',
    color: '#a9bddb',
    rows: `
      foundturtle        | boolean | found mouse | _
      newturtle          | flow    | new mouse | _
      nthturtle          | text    | nth mouse name | _
      setturtle          | flow    | set mouse | _, []
      setturtlecolor     | flow    | set mouse color | _
      setturtlename      | flow    | set name | source, target
      setturtlename2     | flow    | set name | _
      setxyturtle        | flow    | set mouse | name, x, y
      startTurtle        | flow    | start mouse | _
      stopTurtle         | flow    | stop mouse | _
      turtlecolor        | number  | mouse color | _
      turtlecount        | number  | mouse count
      turtleelapsednotes | number  | mouse notes played | _
      turtleheading      | number  | mouse heading | _
      turtleheap         | number  | mouse index heap | mouse name, index
      turtlename         | text    | mouse name
      turtlenote         | number  | mouse note value | _
      turtlenote2        | number  | mouse note value | _
      turtlepitch        | number  | mouse pitch number | _
      turtlesync         | flow    | mouse sync | _
      xturtle            | number  | mouse x | _
      yturtle            | number  | mouse y | _`,
  },
  {
    name: 'program',
    color: '#b4c4bb',
    rows: `
      deleteblock     | flow    | delete block | _
      dockblock       | flow    | connect blocks | target block, connection number, block number
      loadDict        | flow    | load dictionary | name, file
      loadHeap        | flow    | load heap | _
      loadHeapFromApp | flow    | load heap from App | _, _
      makeblock       | number  | make block | _, ...
      moveblock       | flow    | move block | block number, x, y
      openpalette     | flow    | open palette | _
      openProject     | flow    | open project | _
      runblock        | flow    | run block | _
      saveDict        | flow    | save dictionary | name, file
      saveHeap        | flow    | save heap | _
      saveHeapToApp   | flow    | save heap to App | _, _
      setDictionary   | flow    | set dictionary | name, dictionary
      setHeap         | flow    | set heap | _`,
  },
  {
    name: 'extras',
    color: '#c2c6ce',
    rows: `
      comment            | flow    | comment | _
      debugger           | flow    | debugger
      displaygrid        | flow    | display grid | _
      drum               | hat     | start drum | []
      float2string       | number  | fraction | _
      grid               | text    | $
      hideblocks         | flow    | hide blocks
      nobackground       | flow    | no background
      nopFourArgBlock    | flow    | unknown | _, _, _, _
      nopOneArgBlock     | flow    | unknown | _
      nopOneArgMathBlock | any     | unknown | _
      nopThreeArgBlock   | flow    | unknown | _, _, _
      nopTwoArgBlock     | flow    | unknown | _, _
      nopTwoArgMathBlock | any     | unknown | _, _
      nopValueBlock      | any     | unknown
      nopZeroArgBlock    | flow    | unknown
      print              | flow    | print | _
      saveabc            | flow    | save as ABC | _
      savelilypond       | flow    | save as Lilypond | _
      savesvg            | flow    | save as SVG | _
      showblocks         | flow    | show blocks
      wait               | flow    | wait | _`,
  },
];
