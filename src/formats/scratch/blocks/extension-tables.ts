import type { Table } from './table.js';

/** The extensions that come with Scratch. */
export const EXTENSION_TABLES: readonly Table[] = [
  {
    prefix: 'music',
    rows: `
      playDrumForBeats     | stack   | play drum [DRUM @DRUM] for [BEATS number 0.25] beats
      midiPlayDrumForBeats | stack*  | play drum [DRUM @DRUM] for [BEATS number 0.25] beats
      restForBeats         | stack   | rest for [BEATS number 0.25] beats
      playNoteForBeats     | stack   | play note [NOTE note 60] for [BEATS number 0.25] beats
      setInstrument        | stack   | set instrument to [INSTRUMENT @INSTRUMENT]
      midiSetInstrument    | stack*  | set instrument to [INSTRUMENT number 1]
      setTempo             | stack   | set tempo to [TEMPO number 60]
      changeTempo          | stack   | change tempo by [TEMPO number 20]
      getTempo             | round   | tempo`,
    menus: {
      DRUM: `(1) Snare Drum=1, (2) Bass Drum=2, (3) Side Stick=3, (4) Crash Cymbal=4, (5) Open Hi-Hat=5,
        (6) Closed Hi-Hat=6, (7) Tambourine=7, (8) Hand Clap=8, (9) Claves=9, (10) Wood Block=10,
        (11) Cowbell=11, (12) Triangle=12, (13) Bongo=13, (14) Conga=14, (15) Cabasa=15,
        (16) Guiro=16, (17) Vibraslap=17, (18) Cuica=18`,
      INSTRUMENT: `(1) Piano=1, (2) Electric Piano=2, (3) Organ=3, (4) Guitar=4, (5) Electric Guitar=5,
        (6) Bass=6, (7) Pizzicato=7, (8) Cello=8, (9) Trombone=9, (10) Clarinet=10,
        (11) Saxophone=11, (12) Flute=12, (13) Wooden Flute=13, (14) Bassoon=14, (15) Choir=15,
        (16) Vibraphone=16, (17) Music Box=17, (18) Steel Drum=18, (19) Marimba=19,
        (20) Synth Lead=20, (21) Synth Pad=21`,
    },
  },
  {
    prefix: 'pen',
    rows: `
      clear                 | stack   | erase all
      stamp                 | stack   | stamp
      penDown               | stack   | pen down
      penUp                 | stack   | pen up
      setPenColorToColor    | stack   | set pen color to [COLOR color #4c97ff]
      changePenColorParamBy | stack   | change pen [COLOR_PARAM @colorParam] by [VALUE number 10]
      setPenColorParamTo    | stack   | set pen [COLOR_PARAM @colorParam] to [VALUE number 50]
      changePenSizeBy       | stack   | change pen size by [SIZE number 1]
      setPenSizeTo          | stack   | set pen size to [SIZE number 1]
      setPenShadeToNumber   | stack*  | set pen shade to [SHADE number 1]
      changePenShadeBy      | stack*  | change pen shade by [SHADE number 1]
      setPenHueToNumber     | stack*  | set pen color to [HUE number 1]
      changePenHueBy        | stack*  | change pen color by [HUE number 1]`,
    menus: { colorParam: 'color, saturation, brightness, transparency' },
  },
  {
    prefix: 'videoSensing',
    rows: `
      whenMotionGreaterThan | hat     | when video motion > [REFERENCE number 10]
      videoOn               | round   | video [ATTRIBUTE @ATTRIBUTE] on [SUBJECT @SUBJECT]
      videoToggle           | stack   | turn video [VIDEO_STATE @VIDEO_STATE on]
      setVideoTransparency  | stack   | set video transparency to [TRANSPARENCY number 50]`,
    menus: {
      ATTRIBUTE: 'motion, direction',
      SUBJECT: 'sprite=this sprite, stage=Stage',
      VIDEO_STATE: 'off, on, on flipped=on-flipped',
    },
  },
  {
    prefix: 'text2speech',
    rows: `
      speakAndWait | stack   | speak [WORDS text hello]
      setVoice     | stack   | set voice to [VOICE @voices]
      setLanguage  | stack   | set language to [LANGUAGE @languages en]`,
    menus: {
      voices: 'alto=ALTO, tenor=TENOR, squeak=SQUEAK, giant=GIANT, kitten=KITTEN',
      languages: `Arabic=ar, Chinese (Mandarin)=zh-cn, Danish=da, Dutch=nl, English=en, French=fr, German=de,
        Hindi=hi, Icelandic=is, Italian=it, Japanese=ja, Korean=ko, Norwegian=nb, Polish=pl,
        Portuguese (Brazilian)=pt-br, Portuguese=pt, Romanian=ro, Russian=ru, Spanish=es,
        Spanish (Latin American)=es-419, Swedish=sv, Turkish=tr, Welsh=cy`,
    },
  },
  {
    prefix: 'translate',
    rows: `
      getTranslate      | round   | translate [WORDS text hello] to [LANGUAGE @languages es]
      getViewerLanguage | round   | language`,
    menus: {
      languages: `Amharic=am, Arabic=ar, Azerbaijani=az, Basque=eu, Bulgarian=bg, Catalan=ca,
        Chinese (Simplified)=zh-cn, Chinese (Traditional)=zh-tw, Croatian=hr, Czech=cs, Danish=da,
        Dutch=nl, English=en, Estonian=et, Finnish=fi, French=fr, Galician=gl, German=de, Greek=el,
        Hebrew=he, Hungarian=hu, Icelandic=is, Indonesian=id, Irish Gaelic=ga, Italian=it,
        Japanese=ja, Korean=ko, Kurdish (Sorani)=ckb, Latvian=lv, Lithuanian=lt, Maori=mi,
        Norwegian=nb, Persian=fa, Polish=pl, Portuguese=pt, Romanian=ro, Russian=ru, Scots Gaelic=gd,
        Serbian=sr, Slovak=sk, Slovenian=sl, Spanish=es, Swedish=sv, Thai=th, Turkish=tr,
        Ukrainian=uk, Vietnamese=vi, Welsh=cy, Zulu=zu`,
    },
  },
  {
    prefix: 'makeymakey',
    rows: `
      whenMakeyKeyPressed | hat     | when [KEY @KEY] key pressed
      whenCodePressed     | hat     | when [SEQUENCE @SEQUENCE] pressed in order`,
    menus: {
      KEY: `space=SPACE, up arrow=UP, down arrow=DOWN, right arrow=RIGHT, left arrow=LEFT, w, a, s, d, f,
        g`,
      SEQUENCE: `left up right=LEFT UP RIGHT, right up left=RIGHT UP LEFT, left right=LEFT RIGHT,
        right left=RIGHT LEFT, up down=UP DOWN, down up=DOWN UP,
        up right down left=UP RIGHT DOWN LEFT, up left down right=UP LEFT DOWN RIGHT,
        up up down down left right left right=UP UP DOWN DOWN LEFT RIGHT LEFT RIGHT`,
    },
  },
  {
    prefix: 'microbit',
    rows: `
      whenButtonPressed | hat     | when [BTN @buttons] button pressed
      isButtonPressed   | hexagon | [BTN @buttons] button pressed?
      whenGesture       | hat     | when [GESTURE @gestures]
      displaySymbol     | stack   | display [MATRIX matrix 0101010101100010101000100]
      displayText       | stack   | display text [TEXT text Hello!]
      displayClear      | stack   | clear display
      whenTilted        | hat     | when tilted [DIRECTION @tiltDirectionAny any]
      isTilted          | hexagon | tilted [DIRECTION @tiltDirectionAny any]?
      getTiltAngle      | round   | tilt angle [DIRECTION @tiltDirection]
      whenPinConnected  | hat     | when pin [PIN @touchPins] connected`,
    menus: {
      buttons: 'A, B, any',
      gestures: 'moved, shaken, jumped',
      pinState: 'on, off',
      tiltDirection: 'front, back, left, right',
      tiltDirectionAny: 'front, back, left, right, any',
      touchPins: '0, 1, 2',
    },
  },
  {
    prefix: 'ev3',
    rows: `
      motorTurnClockwise        | stack   | motor [PORT @motorPorts] turn this way for [TIME number 1] seconds
      motorTurnCounterClockwise | stack   | motor [PORT @motorPorts] turn that way for [TIME number 1] seconds
      motorSetPower             | stack   | motor [PORT @motorPorts] set power [POWER number 100] %
      getMotorPosition          | round   | motor [PORT @motorPorts] position
      whenButtonPressed         | hat     | when button [PORT @sensorPorts] pressed
      whenDistanceLessThan      | hat     | when distance < [DISTANCE number 5]
      whenBrightnessLessThan    | hat     | when brightness < [DISTANCE number 50]
      buttonPressed             | hexagon | button [PORT @sensorPorts] pressed?
      getDistance               | round   | distance
      getBrightness             | round   | brightness
      beep                      | stack   | beep note [NOTE note 60] for [TIME number 0.5] secs`,
    menus: { motorPorts: 'A=0, B=1, C=2, D=3', sensorPorts: '1=0, 2=1, 3=2, 4=3' },
  },
  {
    prefix: 'boost',
    rows: `
      motorOnFor         | stack   | turn motor [MOTOR_ID @MOTOR_ID] for [DURATION number 1] seconds
      motorOnForRotation | stack   | turn motor [MOTOR_ID @MOTOR_ID] for [ROTATION number 1] rotations
      motorOn            | stack   | turn motor [MOTOR_ID @MOTOR_ID] on
      motorOff           | stack   | turn motor [MOTOR_ID @MOTOR_ID] off
      setMotorPower      | stack   | set motor [MOTOR_ID @MOTOR_ID ABCD] speed to [POWER number 100] %
      setMotorDirection  | stack   | set motor [MOTOR_ID @MOTOR_ID] direction [MOTOR_DIRECTION @MOTOR_DIRECTION]
      getMotorPosition   | round   | motor [MOTOR_REPORTER_ID @MOTOR_REPORTER_ID] position
      whenColor          | hat     | when [COLOR @COLOR any] brick seen
      seeingColor        | hexagon | seeing [COLOR @COLOR any] brick?
      whenTilted         | hat     | when tilted [TILT_DIRECTION_ANY @TILT_DIRECTION_ANY any]
      getTiltAngle       | round   | tilt angle [TILT_DIRECTION @TILT_DIRECTION]
      setLightHue        | stack   | set light color to [HUE number 50]`,
    menus: {
      MOTOR_ID: 'A, B, C, D, AB, ABCD',
      MOTOR_REPORTER_ID: 'A, B, C, D',
      MOTOR_DIRECTION: 'this way, that way, reverse',
      TILT_DIRECTION: 'up, down, left, right',
      TILT_DIRECTION_ANY: 'up, down, left, right, any',
      COLOR: 'red, blue, green, yellow, white, black, any color=any',
    },
  },
  {
    prefix: 'wedo2',
    rows: `
      motorOnFor        | stack   | turn [MOTOR_ID @MOTOR_ID] on for [DURATION number 1] seconds
      motorOn           | stack   | turn [MOTOR_ID @MOTOR_ID] on
      motorOff          | stack   | turn [MOTOR_ID @MOTOR_ID] off
      startMotorPower   | stack   | set [MOTOR_ID @MOTOR_ID] power to [POWER number 100]
      setMotorDirection | stack   | set [MOTOR_ID @MOTOR_ID] direction to [MOTOR_DIRECTION @MOTOR_DIRECTION]
      setLightHue       | stack   | set light color to [HUE number 50]
      playNoteFor       | stack*  | play note [NOTE number 60] for [DURATION number 0.5] seconds
      whenDistance      | hat     | when distance [OP @OP] [REFERENCE number 50]
      whenTilted        | hat     | when tilted [TILT_DIRECTION_ANY @TILT_DIRECTION_ANY any]
      getDistance       | round   | distance
      isTilted          | hexagon | tilted [TILT_DIRECTION_ANY @TILT_DIRECTION_ANY any]?
      getTiltAngle      | round   | tilt angle [TILT_DIRECTION @TILT_DIRECTION]`,
    menus: {
      MOTOR_ID: 'motor, motor A, motor B, all motors',
      MOTOR_DIRECTION: 'this way, that way, reverse',
      TILT_DIRECTION: 'up, down, left, right',
      TILT_DIRECTION_ANY: 'up, down, left, right, any',
      OP: '<, >',
    },
  },
  {
    prefix: 'gdxfor',
    rows: `
      whenGesture             | hat     | when [GESTURE @gestureOptions]
      whenForcePushedOrPulled | hat     | when force sensor [PUSH_PULL @pushPullOptions]
      getForce                | round   | force
      whenTilted              | hat     | when tilted [TILT @tiltAnyOptions any]
      isTilted                | hexagon | tilted [TILT @tiltAnyOptions any]?
      getTilt                 | round   | tilt angle [TILT @tiltOptions]
      isFreeFalling           | hexagon | falling?
      getSpinSpeed            | round   | spin speed [DIRECTION @axisOptions z]
      getAcceleration         | round   | acceleration [DIRECTION @axisOptions]`,
    menus: {
      pushPullOptions: 'pushed, pulled',
      gestureOptions: 'shaken, started falling, turned face up, turned face down',
      axisOptions: 'x, y, z',
      tiltOptions: 'front, back, left, right',
      tiltAnyOptions: 'front, back, left, right, any',
    },
  },
];
