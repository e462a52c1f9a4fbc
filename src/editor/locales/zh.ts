import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in Simplified Chinese. They are model-translated. */
const CHINESE: Messages = {
  // The frame and the themes
  Program: '程序',
  Close: '关闭',
  Light: '浅色',
  Dark: '深色',
  'High contrast': '高对比度',
  'Colour-blind safe': '色盲友好',

  // Refusals
  'Only a value fits an argument.': '输入项中只能放值。',
  'Only one value fits an argument.': '一个输入项只能放一个值。',
  'A value only fits an argument.': '值只能放在输入项中。',
  'Nothing can go above a hat.': '起始积木上方不能放积木。',
  'Nothing can go below a cap.': '结束积木下方不能放积木。',
  'A cap cannot go above other bricks.': '结束积木不能放在其他积木上方。',
  'A hat cannot go below other bricks.': '起始积木不能放在其他积木下方。',
  'That is an argument.': '那是一个输入项。',
  'Only a nest goes around statements.': '只有 C 形积木才能包住语句。',
  'The nest is not empty.': 'C 形积木里已有内容。',
  'A shadow stays in its slot.': '默认值不能移出它的位置。',
  'Nothing joins a shadow. Cover it instead.': '默认值上不能连接积木，请直接盖住它。',
  'A brick cannot go inside itself.': '积木不能放进它自己里面。',
  'This brick cannot be moved.': '这块积木无法移动。',
  'This brick cannot be changed.': '这块积木无法更改。',
  'This brick cannot be deleted.': '这块积木无法删除。',
  'No more bricks can be added.': '不能再添加积木了。',
  'No more bricks of this kind can be added.': '不能再添加这种积木了。',
  'This project cannot hold a disabled brick.': '此项目不支持禁用积木。',
  'This project cannot hold comments.': '此项目不支持注释。',
  'This project cannot hold a folded brick that has no nest.': '此项目只支持折叠 C 形积木。',
  'This project cannot hold so long a comment.': '此项目不支持这么长的注释。',
  'This takes {accepts}, not {yields}.': '此处需要 {accepts}，而不是 {yields}。',
  'The editor is read-only.': '编辑器处于只读状态。',
  'Brick {0} is a shadow, and stays in its slot.': '积木 {0} 是默认值，不能移出它的位置。',
  'This project cannot hold a {0} brick from another language.': '此项目不支持来自其他语言的 {0} 积木。',
  'A name cannot be empty.': '名称不能为空。',
  'The variable {0} already exists.': '变量 {0} 已存在。',
  'The list {0} already exists.': '列表 {0} 已存在。',
  'The message {0} already exists.': '消息 {0} 已存在。',
  'The procedure {0} already exists.': '过程 {0} 已存在。',
  'The parameter {0} already exists.': '参数 {0} 已存在。',
  'The new name must have the parameters of {0}.': '新名称必须带有 {0} 的参数。',
  'Only the app that it came from can change {0}.': '只有原应用才能更改 {0}。',
  '{0} is a parameter of {1}. Remove it there first.': '{0} 是 {1} 的参数。请先在那里移除它。',
  '{0} is in use. Delete its uses first.': '{0} 正在使用中。请先删除它的引用。',
  '{0} is in use in this procedure.': '{0} 已在此过程中使用。',
  'This language cannot give a procedure a result, or take it away.': '此语言不能为过程添加或去掉返回结果。',
  'This language has no labels or types in a signature.': '此语言的过程签名中没有标签或类型。',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.': '自动保存已关闭：此程序已在另一个标签页中打开。',
  'Autosave is off: the stored program could not be opened.': '自动保存已关闭：无法打开已保存的程序。',
  'Autosave is on: the other tab has closed.': '自动保存已开启：另一个标签页已关闭。',
  'Autosave is off for a program this large.': '程序太大，自动保存已关闭。',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    '自动保存失败：存储空间已满或被禁用。请保存到文件。',
};
export default CHINESE;
