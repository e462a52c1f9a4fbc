import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in Arabic. They are model-translated. */
const ARABIC: Messages = {
  // The frame and the themes
  Program: 'البرنامج',
  Close: 'إغلاق',
  Light: 'فاتح',
  Dark: 'داكن',
  'High contrast': 'تباين عالٍ',
  'Colour-blind safe': 'مناسب لعمى الألوان',

  // Refusals
  'Only a value fits an argument.': 'لا يقبل المُدخل إلا قيمة.',
  'Only one value fits an argument.': 'لا يقبل المُدخل إلا قيمة واحدة.',
  'A value only fits an argument.': 'لا توضع القيمة إلا في مُدخل.',
  'Nothing can go above a hat.': 'لا يمكن وضع شيء فوق لبنة البداية.',
  'Nothing can go below a cap.': 'لا يمكن وضع شيء تحت لبنة النهاية.',
  'A cap cannot go above other bricks.': 'لا يمكن وضع لبنة النهاية فوق لبنات أخرى.',
  'A hat cannot go below other bricks.': 'لا يمكن وضع لبنة البداية تحت لبنات أخرى.',
  'That is an argument.': 'هذا مُدخل.',
  'Only a nest goes around statements.': 'لا يحيط بالتعليمات إلا لبنة حاوية.',
  'The nest is not empty.': 'اللبنة الحاوية ليست فارغة.',
  'A shadow stays in its slot.': 'تبقى القيمة الافتراضية في موضعها.',
  'Nothing joins a shadow. Cover it instead.': 'لا يتصل شيء بالقيمة الافتراضية. ضع اللبنة عليها.',
  'A brick cannot go inside itself.': 'لا يمكن وضع لبنة داخل نفسها.',
  'This brick cannot be moved.': 'لا يمكن نقل هذه اللبنة.',
  'This brick cannot be changed.': 'لا يمكن تغيير هذه اللبنة.',
  'This brick cannot be deleted.': 'لا يمكن حذف هذه اللبنة.',
  'No more bricks can be added.': 'لا يمكن إضافة مزيد من اللبنات.',
  'No more bricks of this kind can be added.': 'لا يمكن إضافة مزيد من اللبنات من هذا النوع.',
  'This project cannot hold a disabled brick.': 'لا يقبل هذا المشروع لبنة معطّلة.',
  'This project cannot hold comments.': 'لا يقبل هذا المشروع التعليقات.',
  'This project cannot hold a folded brick that has no nest.': 'لا يمكن في هذا المشروع طي لبنة غير حاوية.',
  'This project cannot hold so long a comment.': 'لا يقبل هذا المشروع تعليقًا بهذا الطول.',
  'This takes {accepts}, not {yields}.': 'هذا الموضع يقبل {accepts}، لا {yields}.',
  'The editor is read-only.': 'المحرر للقراءة فقط.',
  'Brick {0} is a shadow, and stays in its slot.': 'اللبنة {0} قيمة افتراضية، وتبقى في موضعها.',
  'This project cannot hold a {0} brick from another language.': 'لا يقبل هذا المشروع لبنة {0} من لغة أخرى.',
  'A name cannot be empty.': 'لا يمكن أن يكون الاسم فارغًا.',
  'The variable {0} already exists.': 'المتغير {0} موجود بالفعل.',
  'The list {0} already exists.': 'القائمة {0} موجودة بالفعل.',
  'The message {0} already exists.': 'الرسالة {0} موجودة بالفعل.',
  'The procedure {0} already exists.': 'الإجراء {0} موجود بالفعل.',
  'The parameter {0} already exists.': 'المعامل {0} موجود بالفعل.',
  'The new name must have the parameters of {0}.': 'يجب أن يتضمن الاسم الجديد معاملات {0}.',
  'Only the app that it came from can change {0}.': 'لا يمكن تغيير {0} إلا في تطبيقه الأصلي.',
  '{0} is a parameter of {1}. Remove it there first.': '{0} من معاملات {1}. أزِله من هناك أولًا.',
  '{0} is in use. Delete its uses first.': '{0} قيد الاستخدام. احذف استخداماته أولًا.',
  '{0} is in use in this procedure.': '{0} مستخدم بالفعل في هذا الإجراء.',
  'This language cannot give a procedure a result, or take it away.':
    'لا تسمح هذه اللغة بإضافة نتيجة إلى إجراء أو بإزالتها.',
  'This language has no labels or types in a signature.': 'لا توجد في هذه اللغة تسميات أو أنواع في ترويسة الإجراء.',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.':
    'الحفظ التلقائي متوقف: هذا البرنامج مفتوح في علامة تبويب أخرى.',
  'Autosave is off: the stored program could not be opened.': 'الحفظ التلقائي متوقف: تعذّر فتح البرنامج المحفوظ.',
  'Autosave is on: the other tab has closed.': 'الحفظ التلقائي يعمل: أُغلقت علامة التبويب الأخرى.',
  'Autosave is off for a program this large.': 'الحفظ التلقائي متوقف لبرنامج بهذا الحجم.',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    'فشل الحفظ التلقائي: مساحة التخزين ممتلئة أو محظورة. احفظ في ملف.',
};
export default ARABIC;
