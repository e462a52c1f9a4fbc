import type { Palette } from './shape.js';

/** The palettes that make music, retired blocks included. {@link Palette} explains the rows. */
export const MUSIC_PALETTES: readonly Palette[] = [
  {
    name: 'rhythm',
    color: '#f2a679',
    rows: `
      definefrequency    | flow    | define frequency | _, []
      dividebeatfactor   | flow    | divide note value | _, []
      multiplybeatfactor | flow    | multiply note value | _, []
      mynotevalue        | number  | note value
      newnote            | flow    | note | value, []
      newswing           | flow    | swing | _, []
      newswing2          | flow    | swing | swing value, note value, []
      note               | flow    | note | 1 /, []
      octavespace        | flow    | octave space | _
      osctime            | flow    | milliseconds | _, []
      rest2              | flow    | silence
      rhythmicdot        | flow    | dot | []
      rhythmicdot2       | flow    | dot | _, []
      skipfactor         | number  | skip factor
      skipnotes          | flow    | skip notes | _, []
      swing              | flow    | swing | 1 /, []
      tie                | flow    | tie | []`,
  },
  {
    name: 'meter',
    color: '#e8b48f',
    rows: `
      beatfactor     | number  | beat factor
      beatvalue      | number  | beat count
      bpmfactor      | number  | beats per minute
      currentmeter   | any     | current meter
      drift          | flow    | no clock | []
      elapsednotes   | number  | whole notes played
      elapsednotes2  | number  | notes played | _
      everybeatdo    | flow    | on every note do | _
      everybeatdonew | flow    | on every beat do | _
      measurevalue   | number  | measure count
      meter          | flow    | meter | number of beats, note value
      notecounter    | number  | sum note values | []
      notecounter2   | number  | note counter | []
      offbeatdo      | flow    | on weak beat do | _
      onbeatdo       | flow    | on strong beat | beat, do
      pickup         | flow    | pickup | _
      setbpm         | flow    | beats per minute | _, []
      setbpm2        | flow    | beats per minute | bpm, beat value, []
      setbpm3        | flow    | beats per minute | bpm, beat value
      setmasterbpm   | flow    | master beats per minute | _
      setmasterbpm2  | flow    | master beats per minute | bpm, beat value`,
  },
  {
    name: 'pitch',
    color: '#9fd08a',
    rows: `
      accidental             | flow    | accidental override | _, []
      accidentalname         | text    | $
      consonantstepsizedown  | number  | scalar step down
      consonantstepsizeup    | number  | scalar step up
      currentnote            | any     | current pitch name
      currentoctave          | number  | current pitch octave
      currentpitch           | any     | current pitch
      customNote             | text    | $
      custompitch            | flow    | custom pitch | _, _
      deltapitch             | number  | change in pitch
      deltapitch2            | number  | scalar change in pitch
      eastindiansolfege      | text    | $
      flat                   | flow    | flat ♭ | []
      hertz                  | flow    | hertz | _
      invert                 | flow    | invert (even) | note, octave, []
      invert1                | flow    | invert | name, octave, even/odd/scalar, []
      invert2                | flow    | invert (odd) | note, octave, []
      invertmode             | text    | $
      midi                   | flow    | MIDI
      mypitch                | number  | pitch number
      notename               | text    | $
      nthmodalpitch          | flow    | nth modal pitch | number, octave
      number2octave          | number  | number to octave | _
      number2pitch           | number  | number to pitch | _
      outputtools            | number  | $ | _
      pitch                  | flow    | pitch | name, octave
      pitchinhertz           | number  | pitch in hertz
      pitchnumber            | flow    | pitch number | _
      register               | flow    | register | _
      rest                   | text    | rest
      sawtooth               | flow    | sawtooth | _
      scaledegree            | flow    | nth modal pitch | number, octave
      scaledegree2           | text    | $
      setpitchnumberoffset   | flow    | set pitch number offset | name, octave
      setratio               | flow    | transpose by ratio | _, []
      setscalartransposition | flow    | scalar transpose (+/–) | _, []
      settransposition       | flow    | semi-tone transpose | _, []
      sharp                  | flow    | sharp ♯ | []
      sine                   | flow    | sine | _
      solfege                | text    | $
      square                 | flow    | square | _
      steppitch              | flow    | scalar step (+/–) | _
      transpositionfactor    | number  | transposition
      triangle               | flow    | triangle | _
      ytopitch               | number  | y to pitch | _`,
  },
  {
    name: 'intervals',
    color: '#b9d486',
    rows: `
      arpeggio                 | flow    | arpeggio | _, []
      augmented                | flow    | augmented | _, []
      augmentedx               | flow    | augmented | interval, octave (+/–), []
      chordinterval            | flow    | chord | _, []
      chordname                | text    | $
      currentinterval          | number  | current interval
      currentmode              | number  | current mode
      definemode               | flow    | define mode | _, []
      diminished               | flow    | diminished | _, []
      diminishedx              | flow    | diminished | interval, octave (+/–), []
      doubly                   | any     | doubly | _
      interval                 | flow    | scalar interval (+/–) | _, []
      intervalname             | number  | $
      intervalnumber           | number  | interval number
      key                      | number  | current key
      major                    | flow    | major | _, []
      majorx                   | flow    | major | interval, octave (+/–), []
      measureintervalscalar    | number  | scalar interval measure | []
      measureintervalsemitones | number  | semi-tone interval measure | []
      minor                    | flow    | minor | _, []
      minorx                   | flow    | minor | interval, octave (+/–), []
      modelength               | number  | mode length
      temperamentlength        | number  | temperament length
      modename                 | text    | $
      movable                  | flow    | movable Do | ?
      perfect                  | flow    | perfect | _, []
      perfectx                 | flow    | perfect | interval, octave (+/–), []
      ratiointerval            | flow    | ratio interval | _, []
      semitoneinterval         | flow    | semi-tone interval (+/–) | _, []
      setkey                   | flow    | set key | _
      setkey2                  | flow    | set key | key, mode
      settemperament           | flow    | set temperament | temperament, pitch, octave`,
  },
  {
    name: 'tone',
    color: '#7fcfd6',
    rows: `
      amsynth              | flow    | AM synth | _
      audiofile            | text    | audio file $
      chorus               | flow    | chorus | rate, delay (MS), depth, []
      customsample         | text    | sample | file, name, octave
      dis                  | flow    | distortion | _, []
      duosynth             | flow    | duo synth | vibrato rate, vibrato intensity
      filtertype           | text    | $
      fmsynth              | flow    | FM synth | _
      harmonic             | flow    | weighted partials | []
      harmonic2            | flow    | harmonic | _, []
      oscillator           | flow    | oscillator | type, partials
      oscillatortype       | text    | $
      partial              | flow    | partial | _
      phaser               | flow    | phaser | rate, octaves, base frequency, []
      setdefaultinstrument | flow    | set default instrument | _
      setdefaultvoice      | flow    | set default instrument | _
      settimbre            | flow    | set instrument | _, []
      setvoice             | flow    | set synth | _, []
      synthname            | text    | synth name
      temperamentname      | any     | $
      tremolo              | flow    | tremolo | rate, depth, []
      vibrato              | flow    | vibrato | intensity, rate, []
      voicename            | text    | $`,
  },
  {
    name: 'ornament',
    color: '#8fd0bd',
    rows: `
      glide          | flow    | glide | _, []
      neighbor       | flow    | neighbor (+/–) | semi-tone interval, note value, []
      neighbor2      | flow    | neighbor (+/–) | scalar interval, note value, []
      newslur        | flow    | slur | _, []
      newstaccato    | flow    | staccato | _, []
      slur           | flow    | slur | 1 /, []
      slurfactor     | number  | slur factor
      staccato       | flow    | staccato | 1 /, []
      staccatofactor | number  | staccato factor`,
  },
  {
    name: 'volume',
    color: '#8cc4e0',
    rows: `
      articulation      | flow    | set relative volume | _, []
      crescendo         | flow    | crescendo | _, []
      decrescendo       | flow    | decrescendo | _, []
      notevolumefactor  | number  | master volume
      setdrumvolume     | flow    | set drum volume | drum, volume
      setnotevolume     | flow    | set master volume | _
      setnotevolume2    | flow    | set master volume | _, []
      setpanning        | flow    | set panning | _
      setsynthvolume    | flow    | set synth volume | synth, volume
      setsynthvolume2   | flow    | set synth volume | synth, volume, []
      synthvolumefactor | number  | synth volume | _`,
  },
  {
    name: 'drum',
    color: '#d3b58d',
    rows: `
      drumname    | text    | $
      effectsname | text    | $
      mapdrum     | flow    | map pitch to drum | _, []
      noisename   | text    | $
      playdrum    | flow    | drum | _
      playeffect  | flow    | sound effect | _
      playnoise   | flow    | noise | _
      setdrum     | flow    | set drum | _, []`,
  },
  {
    name: 'widgets',
    color: '#b3a8e3',
    rows: `
      aidebugger       | hat     | debugger | []
      aimusic          | hat     | AI Music | []
      arpeggiomatrix   | hat     | arpeggio | _, []
      eighthNote       | flow    | eighth note ♪
      envelope         | flow    | envelope | attack, decay, sustain, release
      filter           | flow    | filter | type, rolloff, frequency
      halfNote         | flow    | half note 𝅗𝅥
      legobricks       | hat     | LEGO Bricks | []
      matrix           | hat     | phrase maker | []
      meterwidget      | hat     | meter | []
      modewidget       | hat     | custom mode | []
      musickeyboard    | hat     | music keyboard | []
      oscilloscope     | hat     | oscilloscope | []
      pitchdrummatrix  | hat     | pitch-drum mapper | []
      pitchslider      | hat     | pitch slider | []
      pitchstaircase   | hat     | pitch staircase | []
      quarterNote      | flow    | quarter note ♩
      reflection       | hat     | reflection | []
      rhythm           | flow    | rhythm | number of notes, note value
      rhythm2          | flow    | rhythm | number of notes, note value
      rhythmruler      | hat     | rhythm maker | _, []
      rhythmruler2     | hat     | rhythm maker | []
      sampler          | hat     | sampler | []
      sixteenthNote    | flow    | 1/16 note 𝅘𝅥𝅯
      sixtyfourthNote  | flow    | 1/64 note 𝅘𝅥𝅱
      status           | hat     | status | []
      stuplet          | flow    | simple tuplet | number of notes, note value
      temperament      | hat     | temperament | _, []
      tempo            | hat     | tempo | []
      thirtysecondNote | flow    | 1/32 note 𝅘𝅥𝅰
      timbre           | hat     | timbre | _, []
      tuplet2          | flow    | tuplet | number of notes, note value, []
      tuplet3          | flow    | tuplet | number of notes, note value, []
      tuplet4          | flow    | tuplet | note value, []
      wholeNote        | flow    | whole note 𝅝`,
  },
];
