import type { Table } from './table.js';

const MOUSE = 'mouse-pointer=_mouse_';
const PLACES = `random position=_random_, ${MOUSE}`;
const TOUCHABLE = `${MOUSE}, edge=_edge_`;
const KEYS = `space, up arrow, down arrow, right arrow, left arrow, any,
  ${[...'abcdefghijklmnopqrstuvwxyz0123456789'].join(', ')}`;

/** The categories that every project has. */
export const CORE_TABLES: readonly Table[] = [
  {
    prefix: 'motion',
    rows: `
      movesteps        | stack  | move [STEPS number 10] steps
      turnright        | stack  | turn [right] [DEGREES number 15] degrees
      turnleft         | stack  | turn [left] [DEGREES number 15] degrees
      goto             | stack  | go to [TO @goto]
      gotoxy           | stack  | go to x: [X number 0] y: [Y number 0]
      glideto          | stack  | glide [SECS number 1] secs to [TO @glideto]
      glidesecstoxy    | stack  | glide [SECS number 1] secs to x: [X number 0] y: [Y number 0]
      pointindirection | stack  | point in direction [DIRECTION angle 90]
      pointtowards     | stack  | point towards [TOWARDS @towards]
      changexby        | stack  | change x by [DX number 10]
      setx             | stack  | set x to [X number 0]
      changeyby        | stack  | change y by [DY number 10]
      sety             | stack  | set y to [Y number 0]
      ifonedgebounce   | stack  | if on edge, bounce
      setrotationstyle | stack  | set rotation style [STYLE #style]
      xposition        | round  | x position
      yposition        | round  | y position
      direction        | round  | direction
      scroll_right     | stack* | scroll right [DISTANCE number 10]
      scroll_up        | stack* | scroll up [DISTANCE number 10]
      align_scene      | stack* | align scene [ALIGNMENT #alignment]
      xscroll          | round* | x scroll
      yscroll          | round* | y scroll`,
    menus: {
      goto: PLACES,
      glideto: PLACES,
      towards: `${MOUSE}, random direction=_random_`,
      style: "left-right, don't rotate, all around",
      alignment: 'bottom-left, bottom-right, middle, top-left, top-right',
    },
    shadows: {
      goto: ['motion_goto_menu', 'TO'],
      glideto: ['motion_glideto_menu', 'TO'],
      towards: ['motion_pointtowards_menu', 'TOWARDS'],
    },
  },
  {
    prefix: 'looks',
    rows: `
      sayforsecs              | stack  | say [MESSAGE text Hello!] for [SECS number 2] seconds
      say                     | stack  | say [MESSAGE text Hello!]
      thinkforsecs            | stack  | think [MESSAGE text Hmm...] for [SECS number 2] seconds
      think                   | stack  | think [MESSAGE text Hmm...]
      switchcostumeto         | stack  | switch costume to [COSTUME @costume costume1]
      nextcostume             | stack  | next costume
      switchbackdropto        | stack  | switch backdrop to [BACKDROP @backdrop backdrop1]
      switchbackdroptoandwait | stack  | switch backdrop to [BACKDROP @backdrop backdrop1] and wait
      nextbackdrop            | stack  | next backdrop
      changesizeby            | stack  | change size by [CHANGE number 10]
      setsizeto               | stack  | set size to [SIZE number 100] %
      changeeffectby          | stack  | change [EFFECT #effect] effect by [CHANGE number 25]
      seteffectto             | stack  | set [EFFECT #effect] effect to [VALUE number 0]
      cleargraphiceffects     | stack  | clear graphic effects
      show                    | stack  | show
      hide                    | stack  | hide
      gotofrontback           | stack  | go to [FRONT_BACK #layer] layer
      goforwardbackwardlayers | stack  | go [FORWARD_BACKWARD #way] [NUM integer 1] layers
      costumenumbername       | round  | costume [NUMBER_NAME #detail]
      backdropnumbername      | round  | backdrop [NUMBER_NAME #detail]
      size                    | round  | size
      hideallsprites          | stack* | hide all sprites
      changestretchby         | stack* | change stretch by [CHANGE number 10]
      setstretchto            | stack* | set stretch to [STRETCH number 100] %`,
    menus: {
      costume: '',
      backdrop: '',
      effect: `color=COLOR, fisheye=FISHEYE, whirl=WHIRL, pixelate=PIXELATE, mosaic=MOSAIC, brightness=BRIGHTNESS,
        ghost=GHOST`,
      layer: 'front, back',
      way: 'forward, backward',
      detail: 'number, name',
    },
    shadows: { costume: ['looks_costume', 'COSTUME'], backdrop: ['looks_backdrops', 'BACKDROP'] },
  },
  {
    prefix: 'sound',
    rows: `
      playuntildone  | stack | play sound [SOUND_MENU @sound Meow] until done
      play           | stack | start sound [SOUND_MENU @sound Meow]
      stopallsounds  | stack | stop all sounds
      changeeffectby | stack | change [EFFECT #effect] effect by [VALUE number 10]
      seteffectto    | stack | set [EFFECT #effect] effect to [VALUE number 100]
      cleareffects   | stack | clear sound effects
      changevolumeby | stack | change volume by [VOLUME number -10]
      setvolumeto    | stack | set volume to [VOLUME number 100] %
      volume         | round | volume`,
    menus: { sound: '', effect: 'pitch=PITCH, pan left/right=PAN', beats: '' },
    shadows: {
      sound: ['sound_sounds_menu', 'SOUND_MENU'],
      effect: ['sound_effects_menu', 'EFFECT'],
      beats: ['sound_beats_menu', 'BEATS'],
    },
  },
  {
    prefix: 'event',
    rows: `
      whenflagclicked        | hat   | when [flag] clicked
      whenkeypressed         | hat   | when [KEY_OPTION #key] key pressed
      whenthisspriteclicked  | hat   | when this sprite clicked
      whenstageclicked       | hat   | when stage clicked
      whenbackdropswitchesto | hat   | when backdrop switches to [BACKDROP #backdrop backdrop1]
      whengreaterthan        | hat   | when [WHENGREATERTHANMENU #sensor] > [VALUE number 10]
      whenbroadcastreceived  | hat   | when I receive [BROADCAST_OPTION message]
      broadcast              | stack | broadcast [BROADCAST_INPUT broadcast message1]
      broadcastandwait       | stack | broadcast [BROADCAST_INPUT broadcast message1] and wait
      whentouchingobject     | hat*  | when this sprite touches [TOUCHINGOBJECTMENU @touching]`,
    menus: { key: KEYS, backdrop: '', sensor: 'loudness=LOUDNESS, timer=TIMER', touching: TOUCHABLE },
    shadows: { touching: ['event_touchingobjectmenu', 'TOUCHINGOBJECTMENU'] },
  },
  {
    prefix: 'control',
    rows: `
      wait              | stack  | wait [DURATION positive 1] seconds
      repeat            | stack  | repeat [TIMES whole 10] [SUBSTACK nest]
      forever           | cap    | forever [SUBSTACK nest]
      if                | stack  | if [CONDITION boolean] then [SUBSTACK nest]
      if_else           | stack  | if [CONDITION boolean] then [SUBSTACK nest] else [SUBSTACK2 nest]
      wait_until        | stack  | wait until [CONDITION boolean]
      repeat_until      | stack  | repeat until [CONDITION boolean] [SUBSTACK nest]
      stop              | cap    | stop [STOP_OPTION #stop]
      start_as_clone    | hat    | when I start as a clone
      create_clone_of   | stack  | create clone of [CLONE_OPTION @clone]
      delete_this_clone | cap    | delete this clone
      while             | stack* | while [CONDITION boolean] [SUBSTACK nest]
      for_each          | stack* | for each [VARIABLE variable] in [VALUE whole 10] [SUBSTACK nest]
      get_counter       | round* | counter
      incr_counter      | stack* | increment counter
      clear_counter     | stack* | clear counter
      all_at_once       | stack* | all at once [SUBSTACK nest]`,
    menus: { stop: 'all, this script, other scripts in sprite, other scripts in stage', clone: 'myself=_myself_' },
    shadows: { clone: ['control_create_clone_of_menu', 'CLONE_OPTION'] },
  },
  {
    prefix: 'sensing',
    rows: `
      touchingobject       | hexagon  | touching [TOUCHINGOBJECTMENU @touching] ?
      touchingcolor        | hexagon  | touching color [COLOR color #4c97ff] ?
      coloristouchingcolor | hexagon  | color [COLOR color #4c97ff] is touching [COLOR2 color #ff6680] ?
      distanceto           | round    | distance to [DISTANCETOMENU @distance]
      askandwait           | stack    | ask [QUESTION text What's your name?] and wait
      answer               | round    | answer
      keypressed           | hexagon  | key [KEY_OPTION @key] pressed?
      mousedown            | hexagon  | mouse down?
      mousex               | round    | mouse x
      mousey               | round    | mouse y
      setdragmode          | stack    | set drag mode [DRAG_MODE #drag]
      loudness             | round    | loudness
      timer                | round    | timer
      resettimer           | stack    | reset timer
      of                   | round    | [PROPERTY #property backdrop #] of [OBJECT @object]
      current              | round    | current [CURRENTMENU #time]
      dayssince2000        | round    | days since 2000
      username             | round    | username
      online               | hexagon* | online?
      loud                 | hexagon* | loud?
      userid               | round*   | user id`,
    menus: {
      touching: TOUCHABLE,
      distance: MOUSE,
      key: KEYS,
      drag: 'draggable, not draggable',
      property: 'x position, y position, direction, costume #, costume name, size, volume, backdrop #, backdrop name',
      object: 'Stage=_stage_',
      time: 'year=YEAR, month=MONTH, date=DATE, day of week=DAYOFWEEK, hour=HOUR, minute=MINUTE, second=SECOND',
    },
    shadows: {
      touching: ['sensing_touchingobjectmenu', 'TOUCHINGOBJECTMENU'],
      distance: ['sensing_distancetomenu', 'DISTANCETOMENU'],
      key: ['sensing_keyoptions', 'KEY_OPTION'],
      object: ['sensing_of_object_menu', 'OBJECT'],
    },
  },
  {
    prefix: 'operator',
    rows: `
      add       | round   | [NUM1 number] + [NUM2 number]
      subtract  | round   | [NUM1 number] - [NUM2 number]
      multiply  | round   | [NUM1 number] * [NUM2 number]
      divide    | round   | [NUM1 number] / [NUM2 number]
      random    | round   | pick random [FROM number 1] to [TO number 10]
      gt        | hexagon | [OPERAND1 text] > [OPERAND2 text 50]
      lt        | hexagon | [OPERAND1 text] < [OPERAND2 text 50]
      equals    | hexagon | [OPERAND1 text] = [OPERAND2 text 50]
      and       | hexagon | [OPERAND1 boolean] and [OPERAND2 boolean]
      or        | hexagon | [OPERAND1 boolean] or [OPERAND2 boolean]
      not       | hexagon | not [OPERAND boolean]
      join      | round   | join [STRING1 text apple] [STRING2 text banana]
      letter_of | round   | letter [LETTER whole 1] of [STRING text apple]
      length    | round   | length of [STRING text apple]
      contains  | hexagon | [STRING1 text apple] contains [STRING2 text a] ?
      mod       | round   | [NUM1 number] mod [NUM2 number]
      round     | round   | round [NUM number]
      mathop    | round   | [OPERATOR #function] of [NUM number]`,
    menus: { function: 'abs, floor, ceiling, sqrt, sin, cos, tan, asin, acos, atan, ln, log, e ^, 10 ^' },
    shadows: {},
  },
  {
    prefix: 'data',
    rows: `
      variable          | round   | [VARIABLE variable]
      setvariableto     | stack   | set [VARIABLE variable] to [VALUE text 0]
      changevariableby  | stack   | change [VARIABLE variable] by [VALUE number 1]
      showvariable      | stack   | show variable [VARIABLE variable]
      hidevariable      | stack   | hide variable [VARIABLE variable]
      listcontents      | round   | [LIST list]
      addtolist         | stack   | add [ITEM text thing] to [LIST list]
      deleteoflist      | stack   | delete [INDEX integer 1] of [LIST list]
      deletealloflist   | stack   | delete all of [LIST list]
      insertatlist      | stack   | insert [ITEM text thing] at [INDEX integer 1] of [LIST list]
      replaceitemoflist | stack   | replace item [INDEX integer 1] of [LIST list] with [ITEM text thing]
      itemoflist        | round   | item [INDEX integer 1] of [LIST list]
      itemnumoflist     | round   | item # of [ITEM text thing] in [LIST list]
      lengthoflist      | round   | length of [LIST list]
      listcontainsitem  | hexagon | [LIST list] contains [ITEM text thing] ?
      showlist          | stack   | show list [LIST list]
      hidelist          | stack   | hide list [LIST list]`,
    menus: { all: '1, last, all', random: '1, last, random' },
    shadows: { all: ['data_listindexall', 'INDEX'], random: ['data_listindexrandom', 'INDEX'] },
  },
];
