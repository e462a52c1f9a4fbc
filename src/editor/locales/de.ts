import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in German. They are model-translated. */
const GERMAN: Messages = {
  // The frame and the themes
  Program: 'Programm',
  Close: 'Schließen',
  Light: 'Hell',
  Dark: 'Dunkel',
  'High contrast': 'Hoher Kontrast',
  'Colour-blind safe': 'Für Farbsehschwäche',

  // Refusals
  'Only a value fits an argument.': 'In ein Argument passt nur ein Wert, keine Anweisung.',
  'Only one value fits an argument.': 'In ein Argument passt nur ein einziger Wert.',
  'A value only fits an argument.': 'Ein Wert passt nur in ein Argument.',
  'Nothing can go above a hat.': 'Über einen Kopfblock passt nichts.',
  'Nothing can go below a cap.': 'Unter einen Endblock passt nichts.',
  'A cap cannot go above other bricks.': 'Ein Endblock kann nicht über anderen Blöcken stehen.',
  'A hat cannot go below other bricks.': 'Ein Kopfblock kann nicht unter anderen Blöcken stehen.',
  'That is an argument.': 'Das ist ein Argument.',
  'Only a nest goes around statements.': 'Nur eine Klammer kann Anweisungen umschließen.',
  'The nest is not empty.': 'Die Klammer ist nicht leer.',
  'A shadow stays in its slot.': 'Ein Standardwert bleibt an seiner Stelle.',
  'Nothing joins a shadow. Cover it instead.':
    'An einen Standardwert lässt sich nichts anfügen. Lege den Block darauf.',
  'A brick cannot go inside itself.': 'Ein Block passt nicht in sich selbst.',
  'This brick cannot be moved.': 'Dieser Block kann nicht verschoben werden.',
  'This brick cannot be changed.': 'Dieser Block kann nicht geändert werden.',
  'This brick cannot be deleted.': 'Dieser Block kann nicht gelöscht werden.',
  'No more bricks can be added.': 'Es können keine weiteren Blöcke hinzugefügt werden.',
  'No more bricks of this kind can be added.': 'Es können keine weiteren Blöcke dieser Art hinzugefügt werden.',
  'This project cannot hold a disabled brick.': 'Dieses Projekt erlaubt keine deaktivierten Blöcke.',
  'This project cannot hold comments.': 'Dieses Projekt erlaubt keine Kommentare.',
  'This project cannot hold a folded brick that has no nest.':
    'Dieses Projekt erlaubt keine eingeklappten Blöcke ohne Klammer.',
  'This project cannot hold so long a comment.': 'Dieses Projekt erlaubt keinen so langen Kommentar.',
  'This takes {accepts}, not {yields}.': 'Hier wird {accepts} erwartet, nicht {yields}.',
  'The editor is read-only.': 'Der Editor ist schreibgeschützt.',
  'Brick {0} is a shadow, and stays in its slot.': 'Der Block {0} ist ein Standardwert und bleibt an seiner Stelle.',
  'This project cannot hold a {0} brick from another language.':
    'Dieses Projekt erlaubt keinen Block {0} aus einer anderen Sprache.',
  'A name cannot be empty.': 'Ein Name darf nicht leer sein.',
  'The variable {0} already exists.': 'Die Variable {0} gibt es schon.',
  'The list {0} already exists.': 'Die Liste {0} gibt es schon.',
  'The message {0} already exists.': 'Die Nachricht {0} gibt es schon.',
  'The procedure {0} already exists.': 'Die Prozedur {0} gibt es schon.',
  'The parameter {0} already exists.': 'Den Parameter {0} gibt es schon.',
  'The new name must have the parameters of {0}.': 'Der neue Name muss die Parameter von {0} haben.',
  'Only the app that it came from can change {0}.': 'Nur die ursprüngliche App kann {0} ändern.',
  '{0} is a parameter of {1}. Remove it there first.': '{0} ist ein Parameter von {1}. Entferne ihn zuerst dort.',
  '{0} is in use. Delete its uses first.': '{0} wird verwendet. Lösche zuerst die Verwendungen.',
  '{0} is in use in this procedure.': '{0} wird in dieser Prozedur schon verwendet.',
  'This language cannot give a procedure a result, or take it away.':
    'In dieser Sprache kann man einer Prozedur kein Ergebnis geben oder nehmen.',
  'This language has no labels or types in a signature.':
    'Diese Sprache hat keine Beschriftungen oder Typen in einer Signatur.',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.':
    'Automatisches Speichern ist aus: Dieses Programm ist in einem anderen Tab geöffnet.',
  'Autosave is off: the stored program could not be opened.':
    'Automatisches Speichern ist aus: Das gespeicherte Programm konnte nicht geöffnet werden.',
  'Autosave is on: the other tab has closed.': 'Automatisches Speichern ist an: Der andere Tab wurde geschlossen.',
  'Autosave is off for a program this large.': 'Für ein so großes Programm ist automatisches Speichern aus.',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    'Automatisches Speichern fehlgeschlagen: Der Speicher ist voll oder gesperrt. Speichere in eine Datei.',
};
export default GERMAN;
