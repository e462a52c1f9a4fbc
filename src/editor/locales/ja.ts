import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in Japanese. They are model-translated. */
const JAPANESE: Messages = {
  // The frame and the themes
  Program: 'プログラム',
  Close: '閉じる',
  Light: 'ライト',
  Dark: 'ダーク',
  'High contrast': 'ハイコントラスト',
  'Colour-blind safe': '色覚に配慮',

  // Refusals
  'Only a value fits an argument.': '入力に入れられるのは値だけです。',
  'Only one value fits an argument.': '入力に入れられる値は1つだけです。',
  'A value only fits an argument.': '値は入力にしか入れられません。',
  'Nothing can go above a hat.': 'ハットブロックの上には何も置けません。',
  'Nothing can go below a cap.': 'キャップブロックの下には何も置けません。',
  'A cap cannot go above other bricks.': 'キャップブロックはほかのブロックの上に置けません。',
  'A hat cannot go below other bricks.': 'ハットブロックはほかのブロックの下に置けません。',
  'That is an argument.': 'それは入力です。',
  'Only a nest goes around statements.': '命令を囲めるのはC型ブロックだけです。',
  'The nest is not empty.': 'C型ブロックの中が空ではありません。',
  'A shadow stays in its slot.': '既定値はその場所から動かせません。',
  'Nothing joins a shadow. Cover it instead.': '既定値には何もつなげられません。上に重ねてください。',
  'A brick cannot go inside itself.': 'ブロックをそれ自身の中には入れられません。',
  'This brick cannot be moved.': 'このブロックは移動できません。',
  'This brick cannot be changed.': 'このブロックは変更できません。',
  'This brick cannot be deleted.': 'このブロックは削除できません。',
  'No more bricks can be added.': 'これ以上ブロックを追加できません。',
  'No more bricks of this kind can be added.': 'この種類のブロックはこれ以上追加できません。',
  'This project cannot hold a disabled brick.': 'このプロジェクトではブロックを無効にできません。',
  'This project cannot hold comments.': 'このプロジェクトではコメントを使えません。',
  'This project cannot hold a folded brick that has no nest.':
    'このプロジェクトで折りたためるのはC型ブロックだけです。',
  'This project cannot hold so long a comment.': 'このプロジェクトではこれほど長いコメントは使えません。',
  'This takes {accepts}, not {yields}.': 'ここに入るのは{yields}ではなく{accepts}です。',
  'The editor is read-only.': 'エディターは読み取り専用です。',
  'Brick {0} is a shadow, and stays in its slot.': 'ブロック{0}は既定値なので、その場所から動かせません。',
  'This project cannot hold a {0} brick from another language.':
    'このプロジェクトでは別の言語の{0}ブロックを使えません。',
  'A name cannot be empty.': '名前を空にはできません。',
  'The variable {0} already exists.': '変数{0}はすでにあります。',
  'The list {0} already exists.': 'リスト{0}はすでにあります。',
  'The message {0} already exists.': 'メッセージ{0}はすでにあります。',
  'The procedure {0} already exists.': '手続き{0}はすでにあります。',
  'The parameter {0} already exists.': '引数{0}はすでにあります。',
  'The new name must have the parameters of {0}.': '新しい名前には{0}と同じ引数が必要です。',
  'Only the app that it came from can change {0}.': '{0}は元のアプリでのみ変更できます。',
  '{0} is a parameter of {1}. Remove it there first.': '{0}は{1}の引数です。先にそこから削除してください。',
  '{0} is in use. Delete its uses first.': '{0}は使用中です。先に使用箇所を削除してください。',
  '{0} is in use in this procedure.': '{0}はこの手続きですでに使われています。',
  'This language cannot give a procedure a result, or take it away.':
    'この言語では、手続きが結果を返すかどうかを変更できません。',
  'This language has no labels or types in a signature.': 'この言語では、手続きの定義にラベルや型を付けられません。',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.':
    '自動保存はオフです。このプログラムは別のタブで開かれています。',
  'Autosave is off: the stored program could not be opened.':
    '自動保存はオフです。保存されたプログラムを開けませんでした。',
  'Autosave is on: the other tab has closed.': '自動保存はオンです。別のタブが閉じられました。',
  'Autosave is off for a program this large.': 'プログラムが大きすぎるため、自動保存はオフです。',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    '自動保存に失敗しました。ストレージがいっぱいか、使用できません。ファイルに保存してください。',
};
export default JAPANESE;
