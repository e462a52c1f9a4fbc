import type { Messages } from '../extension-host/manifest.js';

/** The editor's own texts in Hindi. They are model-translated. */
const HINDI: Messages = {
  // The frame and the themes
  Program: 'प्रोग्राम',
  Close: 'बंद करें',
  Light: 'हल्की',
  Dark: 'गहरी',
  'High contrast': 'उच्च कंट्रास्ट',
  'Colour-blind safe': 'वर्णांधता के अनुकूल',

  // Refusals
  'Only a value fits an argument.': 'इनपुट में केवल मान ही लग सकता है।',
  'Only one value fits an argument.': 'इनपुट में केवल एक ही मान लग सकता है।',
  'A value only fits an argument.': 'मान केवल इनपुट में ही लग सकता है।',
  'Nothing can go above a hat.': 'आरंभ ब्लॉक के ऊपर कुछ नहीं लग सकता।',
  'Nothing can go below a cap.': 'समाप्ति ब्लॉक के नीचे कुछ नहीं लग सकता।',
  'A cap cannot go above other bricks.': 'समाप्ति ब्लॉक दूसरे ब्लॉक के ऊपर नहीं लग सकता।',
  'A hat cannot go below other bricks.': 'आरंभ ब्लॉक दूसरे ब्लॉक के नीचे नहीं लग सकता।',
  'That is an argument.': 'वह एक इनपुट है।',
  'Only a nest goes around statements.': 'केवल C-ब्लॉक ही निर्देशों को घेर सकता है।',
  'The nest is not empty.': 'C-ब्लॉक खाली नहीं है।',
  'A shadow stays in its slot.': 'डिफ़ॉल्ट मान अपनी जगह पर ही रहता है।',
  'Nothing joins a shadow. Cover it instead.': 'डिफ़ॉल्ट मान से कुछ नहीं जुड़ता। ब्लॉक को उसी पर रख दें।',
  'A brick cannot go inside itself.': 'कोई ब्लॉक अपने ही अंदर नहीं जा सकता।',
  'This brick cannot be moved.': 'यह ब्लॉक खिसकाया नहीं जा सकता।',
  'This brick cannot be changed.': 'यह ब्लॉक बदला नहीं जा सकता।',
  'This brick cannot be deleted.': 'यह ब्लॉक मिटाया नहीं जा सकता।',
  'No more bricks can be added.': 'और ब्लॉक नहीं जोड़े जा सकते।',
  'No more bricks of this kind can be added.': 'इस प्रकार के और ब्लॉक नहीं जोड़े जा सकते।',
  'This project cannot hold a disabled brick.': 'इस प्रोजेक्ट में अक्षम ब्लॉक नहीं हो सकता।',
  'This project cannot hold comments.': 'इस प्रोजेक्ट में टिप्पणियाँ नहीं हो सकतीं।',
  'This project cannot hold a folded brick that has no nest.': 'इस प्रोजेक्ट में केवल C-ब्लॉक ही समेटा जा सकता है।',
  'This project cannot hold so long a comment.': 'इस प्रोजेक्ट में इतनी लंबी टिप्पणी नहीं हो सकती।',
  'This takes {accepts}, not {yields}.': 'यहाँ {accepts} चाहिए, {yields} नहीं।',
  'The editor is read-only.': 'एडिटर केवल पढ़ने के लिए है।',
  'Brick {0} is a shadow, and stays in its slot.': 'ब्लॉक {0} डिफ़ॉल्ट मान है और अपनी जगह पर ही रहता है।',
  'This project cannot hold a {0} brick from another language.': 'इस प्रोजेक्ट में दूसरी भाषा का {0} ब्लॉक नहीं हो सकता।',
  'A name cannot be empty.': 'नाम खाली नहीं हो सकता।',
  'The variable {0} already exists.': 'चर {0} पहले से मौजूद है।',
  'The list {0} already exists.': 'सूची {0} पहले से मौजूद है।',
  'The message {0} already exists.': 'संदेश {0} पहले से मौजूद है।',
  'The procedure {0} already exists.': 'प्रक्रिया {0} पहले से मौजूद है।',
  'The parameter {0} already exists.': 'पैरामीटर {0} पहले से मौजूद है।',
  'The new name must have the parameters of {0}.': 'नए नाम में {0} के पैरामीटर होने चाहिए।',
  'Only the app that it came from can change {0}.': '{0} को केवल मूल ऐप ही बदल सकता है।',
  '{0} is a parameter of {1}. Remove it there first.': '{0}, {1} का पैरामीटर है। पहले इसे वहाँ से हटाएँ।',
  '{0} is in use. Delete its uses first.': '{0} उपयोग में है। पहले इसके उपयोग मिटाएँ।',
  '{0} is in use in this procedure.': '{0} इस प्रक्रिया में पहले से उपयोग में है।',
  'This language cannot give a procedure a result, or take it away.':
    'इस भाषा में प्रक्रिया में परिणाम जोड़ा या उससे हटाया नहीं जा सकता।',
  'This language has no labels or types in a signature.': 'इस भाषा में प्रक्रिया के सिग्नेचर में लेबल या प्रकार नहीं होते।',

  // Autosave, which also runs in a bare editor
  'Autosave is off: this program is open in another tab.': 'अपने-आप सहेजना बंद है: यह प्रोग्राम दूसरे टैब में खुला है।',
  'Autosave is off: the stored program could not be opened.': 'अपने-आप सहेजना बंद है: सहेजा हुआ प्रोग्राम खोला नहीं जा सका।',
  'Autosave is on: the other tab has closed.': 'अपने-आप सहेजना चालू है: दूसरा टैब बंद हो गया है।',
  'Autosave is off for a program this large.': 'इतने बड़े प्रोग्राम के लिए अपने-आप सहेजना बंद है।',
  'Autosave failed: the storage is full or blocked. Save to a file.':
    'अपने-आप सहेजना विफल रहा: स्टोरेज भरा हुआ है या उस पर रोक है। फ़ाइल में सहेजें।',
};
export default HINDI;
