import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in Brazilian Portuguese. They are model-translated. */
const PORTUGUESE: Messages = {
  // The frame and the themes
  Program: 'Programa',
  Close: 'Fechar',
  Light: 'Claro',
  Dark: 'Escuro',
  'High contrast': 'Alto contraste',
  'Colour-blind safe': 'Adaptado ao daltonismo',

  // Refusals
  'Only a value fits an argument.': 'Só um valor se encaixa em um argumento.',
  'Only one value fits an argument.': 'Em um argumento cabe um único valor.',
  'A value only fits an argument.': 'Um valor só se encaixa em um argumento.',
  'Nothing can go above a hat.': 'Nada pode ficar acima de um bloco inicial.',
  'Nothing can go below a cap.': 'Nada pode ficar abaixo de um bloco final.',
  'A cap cannot go above other bricks.': 'Um bloco final não pode ficar acima de outros.',
  'A hat cannot go below other bricks.': 'Um bloco inicial não pode ficar abaixo de outros.',
  'That is an argument.': 'Isso é um argumento.',
  'Only a nest goes around statements.': 'Só um bloco em C pode envolver instruções.',
  'The nest is not empty.': 'O bloco em C não está vazio.',
  'A shadow stays in its slot.': 'Um valor padrão fica no seu lugar.',
  'Nothing joins a shadow. Cover it instead.': 'Nada se encaixa em um valor padrão. Cubra-o.',
  'A brick cannot go inside itself.': 'Um bloco não pode ficar dentro de si mesmo.',
  'This brick cannot be moved.': 'Este bloco não pode ser movido.',
  'This brick cannot be changed.': 'Este bloco não pode ser alterado.',
  'This brick cannot be deleted.': 'Este bloco não pode ser apagado.',
  'No more bricks can be added.': 'Não é possível adicionar mais blocos.',
  'No more bricks of this kind can be added.': 'Não é possível adicionar mais blocos deste tipo.',
  'This project cannot hold a disabled brick.': 'Este projeto não aceita blocos desativados.',
  'This project cannot hold comments.': 'Este projeto não aceita comentários.',
  'This project cannot hold a folded brick that has no nest.': 'Neste projeto, só um bloco em C pode ser recolhido.',
  'This project cannot hold so long a comment.': 'Este projeto não aceita um comentário tão longo.',
  'This takes {accepts}, not {yields}.': 'Aqui vai {accepts}, não {yields}.',
  'The editor is read-only.': 'O editor é somente leitura.',
  'Brick {0} is a shadow, and stays in its slot.': 'O bloco {0} é um valor padrão e fica no seu lugar.',
  'This project cannot hold a {0} brick from another language.':
    'Este projeto não aceita um bloco {0} de outra linguagem.',
  'A name cannot be empty.': 'Um nome não pode ficar vazio.',
  'The variable {0} already exists.': 'A variável {0} já existe.',
  'The list {0} already exists.': 'A lista {0} já existe.',
  'The message {0} already exists.': 'A mensagem {0} já existe.',
  'The procedure {0} already exists.': 'O procedimento {0} já existe.',
  'The parameter {0} already exists.': 'O parâmetro {0} já existe.',
  'The new name must have the parameters of {0}.': 'O novo nome deve ter os parâmetros de {0}.',
  'Only the app that it came from can change {0}.': 'Só o aplicativo de origem pode alterar {0}.',
  '{0} is a parameter of {1}. Remove it there first.': '{0} é um parâmetro de {1}. Remova-o de lá primeiro.',
  '{0} is in use. Delete its uses first.': '{0} está em uso. Apague seus usos primeiro.',
  '{0} is in use in this procedure.': '{0} já está em uso neste procedimento.',
  'This language cannot give a procedure a result, or take it away.':
    'Esta linguagem não permite dar nem tirar o resultado de um procedimento.',
  'This language has no labels or types in a signature.': 'Esta linguagem não tem rótulos nem tipos em uma assinatura.',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.':
    'Salvamento automático desativado: este programa está aberto em outra aba.',
  'Autosave is off: the stored program could not be opened.':
    'Salvamento automático desativado: não foi possível abrir o programa salvo.',
  'Autosave is on: the other tab has closed.': 'Salvamento automático ativado: a outra aba foi fechada.',
  'Autosave is off for a program this large.': 'Não há salvamento automático para um programa tão grande.',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    'O salvamento automático falhou: o armazenamento está cheio ou bloqueado. Salve em um arquivo.',
};
export default PORTUGUESE;
