/** What the palettes that make music offer, in order. `palette.ts` explains the rows. */
export const MUSIC_ENTRIES: Readonly<Record<string, string>> = {
  rhythm: `
   *newnote | | newnote(1/4)[sol@4]
    note1 | note value sol4 | newnote(1/4)[sol@4]
    note2 | note value G4 | newnote(1/4)[pitch(notename:G, 4)]
    note6 | note value +1 | newnote(1/4)[steppitch(1)]
    note7 | note value 4 4 | newnote(1/4)[nthmodalpitch(4, 4)]
    note8 | note value scale degree | newnote(1/4)[pitch(scaledegree2:5, 4)]
    note5 | note value 7 | newnote(1/4)[pitchnumber(7)]
    note3 | note value 392 hertz | newnote(1/4)[hertz(392)]
   *note4 | note value drum | newnote(1/4)[playdrum(drumname:'kick drum')]
   *rest2 | | newnote(1/4)[rest2]
    rhythmicdot2 | | rhythmicdot2(1)
   *tie
    multiplybeatfactor | | multiplybeatfactor(1/2)
    skipnotes | | skipnotes(2)
    newswing2 | | newswing2(1/24, 1/8)
    osctime | | osctime(divide(1000, 3/2))[hertz(392)]
   *mynotevalue`,
  meter: `
   *meter | | meter(4, 1/4)
    pickup | | pickup(0/4)
   *setbpm3 | | setbpm3(90, 1/4)
   *setmasterbpm2 | | setmasterbpm2(90, 1/4)
   *everybeatdo | | everybeatdo($action)
   *everybeatdonew | | everybeatdonew($action)
    onbeatdo | | onbeatdo(1, $action)
    offbeatdo | | offbeatdo($action)
    drift
   *elapsednotes2 | | elapsednotes2(1/4)
   *elapsednotes
    notecounter2
    notecounter
   *beatvalue
    measurevalue
    bpmfactor
    beatfactor
    currentmeter`,
  pitch: `
   *pitch | | sol@4
   *pitch2 | pitch G4 | pitch(notename:G, 4)
   *steppitch | | steppitch(1)
    nthmodalpitch | | nthmodalpitch(4, 4)
   *pitchnumber | | pitchnumber(7)
   *hertz | | hertz(392)
   *solfege | solfege
   *notename | note name
    eastindiansolfege | east indian solfege
    scaledegree2 | scale degree | pitch(scaledegree2:5, 4)
    oneOfPitchBlock | one of | oneOf(solfege:do, solfege:sol)
    sharp | | accidental(accidentalname:'sharp ♯')[newnote(1/4)[sol@4]]
    flat | | accidental(accidentalname:'flat ♭')[newnote(1/4)[sol@4]]
    accidental | | accidental(accidentalname:'natural ♮')[newnote(1/4)[sol@4]]
    accidentalname | accidental selector
    unison | unison | setscalartransposition(plus(0, multiply(0, modelength)))
    second | second | setscalartransposition(plus(1, multiply(0, modelength)))
    third | third | setscalartransposition(plus(2, multiply(0, modelength)))
   *fourth | fourth | setscalartransposition(plus(3, multiply(0, modelength)))
   *fifth | fifth | setscalartransposition(plus(4, multiply(0, modelength)))
    sixth | sixth | setscalartransposition(plus(5, multiply(0, modelength)))
    seventh | seventh | setscalartransposition(plus(6, multiply(0, modelength)))
    downthird | down third | setscalartransposition(minus(-2, multiply(0, modelength)))
    downsixth | down sixth | setscalartransposition(minus(-5, multiply(0, modelength)))
    octave | octave | settransposition(multiply(1, 12))
    settransposition | | settransposition(plus(1, multiply(0, 12)))
    50cents | 50 cents | settransposition(50/100)[newnote(1/4)[sol@4]]
    setratio | | setratio(3/2)
    register | | register(0)
    invert1 | | invert1(solfege:sol, 4, invertmode:even)
    setpitchnumberoffset | | setpitchnumberoffset(notename:C, 4)
    midi | | setpitchnumberoffset(notename:C, -1)
   *currentpitch
   *outputtools | pitch converter | outputtools:'letter class'(currentpitch)
    ytopitch | | ytopitch(50)
    number2octave | | number2octave(55)
    number2pitch | | number2pitch(55)
    deltapitch2
    deltapitch
    consonantstepsizeup
    consonantstepsizedown`,
  intervals: `
   *setkey2 | | setkey2(notename:C, modename:major)
    key
    currentmode
   *modelength
   *movable | | movable(boolean)
    definemode | | definemode('custom')[pitchnumber(0) pitchnumber(2) pitchnumber(4) pitchnumber(5) pitchnumber(7)
        pitchnumber(9) pitchnumber(11)]
   *interval | | interval(5)
    semitoneinterval | | semitoneinterval(plus(5, multiply(0, 12)))
    ratiointerval | | ratiointerval(3/2)
    chordinterval | | chordinterval(chordname:major)
    arpeggio | | arpeggio(chordname:major)
    major3 | major 3 | semitoneinterval(plus(intervalname:'major 3', multiply(0, 12)))
    measureintervalscalar
    measureintervalsemitones
    currentinterval
    intervalnumber
    intervalname | interval name
    doubly
   *temperamentlength
   *settemperament | | settemperament(temperamentname:equal, notename:C, 4)`,
  tone: `
   *settimbre | | settimbre(voicename:'electronic synth')
    voicename | set instrument
    setdefaultinstrument | | setdefaultinstrument(voicename:'electronic synth')
    customsample | | customsample(audiofile, solfege:do, 4)
   *vibrato | | vibrato(5, 1/16)
   *chorus | | chorus(1.5, 3.5, 70)
    phaser | | phaser(0.5, 3, 392)
   *tremolo | | tremolo(10, 50)
    dis | | dis(40)
    harmonic2 | | harmonic2(1)
    harmonic | | harmonic[partial(1) partial(0.2) partial(0.01)]
    partial | | partial(10)
    fmsynth | | fmsynth(10)
    amsynth | | amsynth(1)
    duosynth | | duosynth(10, 5)`,
  ornament: `
   *newstaccato | | newstaccato(1/32)
   *newslur | | newslur(1/16)
   *neighbor2 | | neighbor2(1, 1/16)
    neighbor | | neighbor(1, 1/16)`,
  volume: `
   *crescendo | | crescendo(5)
   *decrescendo | | decrescendo(5)
    articulation | | articulation(25)
   *setnotevolume | | setnotevolume(50)
   *setpanning | | setpanning(0)
   *setsynthvolume | | setsynthvolume(voicename:'electronic synth', 50)
   *setdrumvolume | | setsynthvolume(drumname:'kick drum', 50)
    fff | fff | setsynthvolume2(voicename:'electronic synth', 100)
    ff | ff | setsynthvolume2(voicename:'electronic synth', 80)
    f | f | setsynthvolume2(voicename:'electronic synth', 60)
    mf | mf | setsynthvolume2(voicename:'electronic synth', 50)
    mp | mp | setsynthvolume2(voicename:'electronic synth', 40)
    p | p | setsynthvolume2(voicename:'electronic synth', 30)
    pp | pp | setsynthvolume2(voicename:'electronic synth', 20)
    ppp | ppp | setsynthvolume2(voicename:'electronic synth', 10)
    synthvolumefactor | | synthvolumefactor(voicename:'electronic synth')
    notevolumefactor`,
  drum: `
   *playdrum | | playdrum(drumname:'kick drum')
   *playeffect | | playdrum(effectsname:duck)
   *setdrum | | setdrum(drumname:'kick drum')[rhythm2(1, 1/1)]
    mapdrum | | mapdrum(drumname:'kick drum')[sol@4]
    snare | snare drum | playdrum(drumname:'snare drum')
    kick | kick drum | playdrum(drumname:'kick drum')
    tom | tom tom | playdrum(drumname:'tom tom')
    floortom | floor tom | playdrum(drumname:'floor tom')
    cup | cup drum | playdrum(drumname:'cup drum')
    darbuka | darbuka drum | playdrum(drumname:'darbuka drum')
    hihat | hi hat | playdrum(drumname:'hi hat')
    trianglebell | triangle bell | playdrum(drumname:'triangle bell')
    fingercymbals | finger cymbals | playdrum(drumname:'finger cymbals')
    ridebell | ride bell | playdrum(drumname:'ride bell')
    cowbell | cow bell | playdrum(drumname:'cow bell')
    splash | splash | playdrum(effectsname:splash)
    crash | crash | playdrum(effectsname:crash)
    slap | slap | playdrum(effectsname:slap)
    clap | clap | playdrum(effectsname:clap)
    clang | clang | playdrum(effectsname:clang)
    chine | chime | playdrum(drumname:chime)
    bubbles | bubbles | playdrum(effectsname:bubbles)
    bottle | bottle | playdrum(effectsname:bottle)
    dog | dog | playdrum(effectsname:dog)
    cricket | cricket | playdrum(effectsname:cricket)
    cat | cat | playdrum(effectsname:cat)
    duck | duck | playdrum(effectsname:duck)
    playnoise | | playnoise(noisename:noise1)
    effectsname | effects name
    drumname | drum name
    noisename | noise name`,
  widgets: `
   *status | | status[print(outputtools:'letter class'(currentpitch)) print(beatvalue) print(measurevalue)
        print(elapsednotes) print(bpmfactor)]
   *matrix | | matrix[ti@4 la@4 sol@4 mi@4 re@4 playdrum(drumname:'snare drum') forward(100) right(90)
        print('lyrics') rhythm2(6, 1/4) rhythm2(1, 1/2)]
   *matrixcmajor | C major scale | matrix[setkey2(notename:C, modename:major) do@5 repeat(modelength)[steppitch(-1)]
        rhythm2(8, 1/4)]
   *matrixgmajor | G major scale | matrix[setkey2(notename:G, modename:major) sol@5
        repeat(modelength)[steppitch(-1)] rhythm2(8, 1/4)]
    rhythmruler2 | | rhythmruler2[setdrum(drumname:'snare drum')[rhythm2(1, 1/1)] setdrum(drumname:'kick
        drum')[rhythm2(1, 1/1)]]
   *pitchstaircase | | pitchstaircase[sol@3]
   *musickeyboard2 | music keyboard | musickeyboard[setbpm3(90, 1/4) meter(4, 1/4) sol@4 fa@4 mi@4 re@4 do@4]
   *reflection | | reflection[print('Reflective Learning')]
    aimusic | | aimusic[print('Music Generated By AI')]
   *legobricks | | legobricks[do@4 re@4 mi@4 fa@4 sol@4 playdrum(drumname:'kick drum')]
    chromatic | chromatic keyboard | musickeyboard[setkey2(notename:C, modename:chromatic) do@5
        repeat(modelength)[steppitch(-1)]]
   *pitchslider | | pitchslider[hertz(392)]
    oscilloscope | | oscilloscope[print('start')]
    pitchdrummatrix | | pitchdrummatrix[sol@4 mi@4 re@4 playdrum(drumname:'kick drum') playdrum(drumname:'snare
        drum') playdrum(drumname:'ride bell')]
    arpeggiomatrix | | arpeggiomatrix(4)[newnote(1/16)[do@4]]
    sampler | | sampler[settimbre(customsample(audiofile, solfege:do, 4))]
   *tempo | | tempo[setmasterbpm2(90, 1/4)]
   *modewidget | | modewidget[setkey2(notename:C, modename:major)]
    meterwidget | | meterwidget[meter(4, 1/4)]
    timbre | | timbre('custom')[newnote(1/4)[sol@4] newnote(1/4)[mi@4] newnote(1/2)[sol@4]]
    temperament | | temperament(temperamentname:equal)[pitch(notename:C, 4) setkey2(notename:C, modename:major)]
   *aidebugger | | aidebugger[print('Debugger Initiated')]
   *stuplet | | stuplet(3, 1/2)
    stuplet3 | triplet | stuplet(3, 1/2)
    stuplet5 | quintuplet | stuplet(5, 1/2)
    stuplet7 | septuplet | stuplet(7, 1/2)
    tuplet4 | | tuplet4(1/2)[rhythm2(6, 1/16) rhythm2(1, 1/4)]
    wholeNote | | rhythm2(1, 1/1)
    halfNote | | rhythm2(1, 1/2)
    quarterNote | | rhythm2(1, 1/4)
    eighthNote | | rhythm2(1, 1/8)
    sixteenthNote | | rhythm2(1, 1/16)
    thirtysecondNote | 1/32 note 𝅘𝅥𝅰 | rhythm2(1, 1/32)
    sixtyfourthNote | 1/64 note 𝅘𝅥𝅱 | rhythm2(1, 1/64)`,
};
