import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in Russian. They are model-translated. */
const RUSSIAN: Messages = {
  // The frame and the themes
  Program: 'Программа',
  Close: 'Закрыть',
  Light: 'Светлая',
  Dark: 'Тёмная',
  'High contrast': 'Контрастная',
  'Colour-blind safe': 'Для дальтоников',

  // Refusals
  'Only a value fits an argument.': 'В аргумент можно вставить только значение.',
  'Only one value fits an argument.': 'В аргумент можно вставить только одно значение.',
  'A value only fits an argument.': 'Значение можно вставить только в аргумент.',
  'Nothing can go above a hat.': 'Над начальным блоком ничего поставить нельзя.',
  'Nothing can go below a cap.': 'Под конечным блоком ничего поставить нельзя.',
  'A cap cannot go above other bricks.': 'Конечный блок нельзя поставить над другими.',
  'A hat cannot go below other bricks.': 'Начальный блок нельзя поставить под другими.',
  'That is an argument.': 'Это аргумент.',
  'Only a nest goes around statements.': 'Охватывать команды может только С-образный блок.',
  'The nest is not empty.': 'С-образный блок не пуст.',
  'A shadow stays in its slot.': 'Значение по умолчанию остаётся в своей ячейке.',
  'Nothing joins a shadow. Cover it instead.':
    'К значению по умолчанию ничего не присоединить. Поставьте блок поверх него.',
  'A brick cannot go inside itself.': 'Блок нельзя вставить в него самого.',
  'This brick cannot be moved.': 'Этот блок нельзя переместить.',
  'This brick cannot be changed.': 'Этот блок нельзя изменить.',
  'This brick cannot be deleted.': 'Этот блок нельзя удалить.',
  'No more bricks can be added.': 'Больше блоков добавить нельзя.',
  'No more bricks of this kind can be added.': 'Больше таких блоков добавить нельзя.',
  'This project cannot hold a disabled brick.': 'В этом проекте не может быть отключённых блоков.',
  'This project cannot hold comments.': 'В этом проекте не может быть комментариев.',
  'This project cannot hold a folded brick that has no nest.': 'В этом проекте можно свернуть только С-образный блок.',
  'This project cannot hold so long a comment.': 'В этом проекте не может быть такого длинного комментария.',
  'This takes {accepts}, not {yields}.': 'Здесь требуется {accepts}, а не {yields}.',
  'The editor is read-only.': 'Редактор открыт только для чтения.',
  'Brick {0} is a shadow, and stays in its slot.': 'Блок {0} — значение по умолчанию, он остаётся в своей ячейке.',
  'This project cannot hold a {0} brick from another language.':
    'В этом проекте не может быть блока {0} из другого языка.',
  'A name cannot be empty.': 'Имя не может быть пустым.',
  'The variable {0} already exists.': 'Переменная {0} уже существует.',
  'The list {0} already exists.': 'Список {0} уже существует.',
  'The message {0} already exists.': 'Сообщение {0} уже существует.',
  'The procedure {0} already exists.': 'Процедура {0} уже существует.',
  'The parameter {0} already exists.': 'Параметр {0} уже существует.',
  'The new name must have the parameters of {0}.': 'В новом имени должны быть те же параметры, что у {0}.',
  'Only the app that it came from can change {0}.': 'Изменить {0} может только исходное приложение.',
  '{0} is a parameter of {1}. Remove it there first.': '{0} — параметр процедуры {1}. Сначала уберите его оттуда.',
  '{0} is in use. Delete its uses first.': '{0} используется. Сначала удалите использования.',
  '{0} is in use in this procedure.': '{0} уже используется в этой процедуре.',
  'This language cannot give a procedure a result, or take it away.':
    'В этом языке нельзя добавить процедуре результат или убрать его.',
  'This language has no labels or types in a signature.': 'В этом языке в сигнатуре нет надписей и типов.',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.':
    'Автосохранение выключено: программа открыта в другой вкладке.',
  'Autosave is off: the stored program could not be opened.':
    'Автосохранение выключено: не удалось открыть сохранённую программу.',
  'Autosave is on: the other tab has closed.': 'Автосохранение включено: другая вкладка закрыта.',
  'Autosave is off for a program this large.': 'Для такой большой программы автосохранение выключено.',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    'Сбой автосохранения: хранилище заполнено или недоступно. Сохраните в файл.',
};
export default RUSSIAN;
