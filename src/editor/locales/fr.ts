import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in French. They are model-translated. */
const FRENCH: Messages = {
  // The frame and the themes
  Program: 'Programme',
  Close: 'Fermer',
  Light: 'Clair',
  Dark: 'Sombre',
  'High contrast': 'Contraste élevé',
  'Colour-blind safe': 'Adapté au daltonisme',

  // Refusals
  'Only a value fits an argument.': 'Seule une valeur peut aller dans un argument.',
  'Only one value fits an argument.': 'Un argument ne prend qu’une seule valeur.',
  'A value only fits an argument.': 'Une valeur ne va que dans un argument.',
  'Nothing can go above a hat.': 'Rien ne peut aller au-dessus d’un bloc de départ.',
  'Nothing can go below a cap.': 'Rien ne peut aller sous un bloc de fin.',
  'A cap cannot go above other bricks.': 'Un bloc de fin ne peut pas aller au-dessus d’autres blocs.',
  'A hat cannot go below other bricks.': 'Un bloc de départ ne peut pas aller sous d’autres blocs.',
  'That is an argument.': 'C’est un argument.',
  'Only a nest goes around statements.': 'Seul un bloc en C peut entourer des instructions.',
  'The nest is not empty.': 'Le bloc en C n’est pas vide.',
  'A shadow stays in its slot.': 'Une valeur par défaut reste à son emplacement.',
  'Nothing joins a shadow. Cover it instead.': 'Rien ne s’attache à une valeur par défaut. Recouvrez-la plutôt.',
  'A brick cannot go inside itself.': 'Un bloc ne peut pas aller dans lui-même.',
  'This brick cannot be moved.': 'Ce bloc ne peut pas être déplacé.',
  'This brick cannot be changed.': 'Ce bloc ne peut pas être modifié.',
  'This brick cannot be deleted.': 'Ce bloc ne peut pas être supprimé.',
  'No more bricks can be added.': 'Impossible d’ajouter d’autres blocs.',
  'No more bricks of this kind can be added.': 'Impossible d’ajouter d’autres blocs de ce type.',
  'This project cannot hold a disabled brick.': 'Ce projet n’accepte pas de bloc désactivé.',
  'This project cannot hold comments.': 'Ce projet n’accepte pas de commentaires.',
  'This project cannot hold a folded brick that has no nest.': 'Dans ce projet, seul un bloc en C peut être réduit.',
  'This project cannot hold so long a comment.': 'Ce projet n’accepte pas un commentaire aussi long.',
  'This takes {accepts}, not {yields}.': 'Il faut ici {accepts}, et non {yields}.',
  'The editor is read-only.': 'L’éditeur est en lecture seule.',
  'Brick {0} is a shadow, and stays in its slot.': 'Le bloc {0} est une valeur par défaut et reste à son emplacement.',
  'This project cannot hold a {0} brick from another language.':
    'Ce projet n’accepte pas un bloc {0} d’un autre langage.',
  'A name cannot be empty.': 'Un nom ne peut pas être vide.',
  'The variable {0} already exists.': 'La variable {0} existe déjà.',
  'The list {0} already exists.': 'La liste {0} existe déjà.',
  'The message {0} already exists.': 'Le message {0} existe déjà.',
  'The procedure {0} already exists.': 'La procédure {0} existe déjà.',
  'The parameter {0} already exists.': 'Le paramètre {0} existe déjà.',
  'The new name must have the parameters of {0}.': 'Le nouveau nom doit avoir les paramètres de {0}.',
  'Only the app that it came from can change {0}.': 'Seule l’application d’origine peut modifier {0}.',
  '{0} is a parameter of {1}. Remove it there first.':
    '{0} est un paramètre de {1}. Retirez-le d’abord de cette procédure.',
  '{0} is in use. Delete its uses first.': '{0} est utilisé. Supprimez d’abord ses utilisations.',
  '{0} is in use in this procedure.': '{0} est déjà utilisé dans cette procédure.',
  'This language cannot give a procedure a result, or take it away.':
    'Ce langage ne permet ni de donner un résultat à une procédure, ni de le lui retirer.',
  'This language has no labels or types in a signature.': 'Ce langage n’a ni libellés ni types dans une signature.',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.':
    'Enregistrement automatique désactivé : ce programme est ouvert dans un autre onglet.',
  'Autosave is off: the stored program could not be opened.':
    'Enregistrement automatique désactivé : impossible d’ouvrir le programme enregistré.',
  'Autosave is on: the other tab has closed.': 'Enregistrement automatique activé : l’autre onglet est fermé.',
  'Autosave is off for a program this large.': 'Pas d’enregistrement automatique pour un programme aussi grand.',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    'Échec de l’enregistrement automatique : le stockage est plein ou bloqué. Enregistrez dans un fichier.',
};
export default FRENCH;
