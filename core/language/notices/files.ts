import { defineMessages } from '../messages.ts';

export const FILE_NOTICES = defineMessages({
  'file-empty': {
    en: 'The file is empty. Save or copy it again.',
    ru: 'Файл пуст. Сохраните или скопируйте его заново.',
  },
  'file-too-large': {
    en: 'The file has {size, number} MB, and the limit is {limit, number} MB. Split the project, or save it without baselines.',
    ru: 'Размер файла — {size, number} МБ, а предел — {limit, number} МБ. Разделите проект или сохраните его без базовых планов.',
  },
  'file-binary': {
    en: 'This is not a project: the file holds no text. Tautline opens MS Project XML, and task tables as CSV or xlsx.',
    ru: 'Это не проект: в файле нет текста. Tautline открывает XML из MS Project и таблицы задач в CSV или xlsx.',
  },
  'file-other-kind': {
    en: 'This is a {kind} file, not a project. Tautline opens MS Project XML, and task tables as CSV or xlsx.',
    ru: 'Это файл {kind}, а не проект. Tautline открывает XML из MS Project и таблицы задач в CSV или xlsx.',
  },
  'file-mpp': {
    en: 'This is an .mpp file, a closed format of MS Project. Open it there, choose File › Save As, pick the type “XML Format (*.xml)”, and open that file here.',
    ru: 'Это файл .mpp, закрытый формат MS Project. Откройте его там, выберите «Файл › Сохранить как», тип «Формат XML (*.xml)», и откройте здесь полученный файл.',
  },
  'file-primavera': {
    en: 'This is a Primavera P6 file. In P6 choose File › Export, pick “Microsoft Project” with the XML format, and open that MS Project XML file here.',
    ru: 'Это файл Primavera P6. В P6 выберите «Файл › Экспорт», затем «Microsoft Project» и формат XML, и откройте здесь полученный файл.',
  },
  'file-other-spreadsheet': {
    en: 'This spreadsheet is in a format that Tautline does not read. Choose File › Save As, and pick .xlsx or CSV.',
    ru: 'Этот формат таблиц Tautline не читает. Выберите «Файл › Сохранить как» и тип .xlsx или CSV.',
  },
  'file-encrypted': {
    en: 'The workbook is protected by a password. Save a copy without one, and open that.',
    ru: 'Книга защищена паролем. Сохраните копию без пароля и откройте её.',
  },
  'file-archive': {
    en: 'This is a ZIP archive, not a project or a workbook. Unpack it, and open the XML, CSV or xlsx file inside.',
    ru: 'Это ZIP-архив, а не проект и не книга Excel. Распакуйте его и откройте файл XML, CSV или xlsx.',
  },
  'xlsx-damaged': {
    en: 'The workbook is damaged or cut off. Open it in a spreadsheet and save it again.',
    ru: 'Книга повреждена или оборвана. Откройте её в редакторе таблиц и сохраните заново.',
  },
  'xlsx-too-large': {
    en: 'The workbook unpacks to more than the limit of {limit, number} MB. Save the sheet of tasks alone, as CSV.',
    ru: 'В распакованном виде книга больше предела ({limit, number} МБ). Сохраните один лист задач в CSV.',
  },
  'encoding-unknown': {
    en: '“{encoding}” is not a known encoding. Save the file as UTF-8.',
    ru: 'Кодировка «{encoding}» неизвестна. Сохраните файл в UTF-8.',
  },
  'encoding-damaged': {
    en: 'Line {line} is not valid UTF-8: the file is cut off there, or mixes encodings. Save it again as UTF-8.',
    ru: 'Строка {line} — не UTF-8: файл на ней оборван, или в нём смешаны кодировки. Сохраните его заново в UTF-8.',
  },
  'encoding-guessed': {
    en: 'The file is not in UTF-8, and is read as {encoding}: “{sample}”. If that looks wrong, save it as UTF-8.',
    ru: 'Файл не в UTF-8 и прочитан как {encoding}: «{sample}». Если текст искажён, сохраните файл в UTF-8.',
  },
  'path-missing': {
    en: 'There is no such file or folder. Check the path.',
    ru: 'Такого файла или папки нет. Проверьте путь.',
  },
  'path-is-folder': {
    en: 'This is a folder. Name a file.',
    ru: 'Это папка. Укажите файл.',
  },
  'path-forbidden': {
    en: 'The file cannot be read: access is denied, or another program holds it. Close it there, or copy it elsewhere.',
    ru: 'Файл не читается: нет доступа, или он занят другой программой. Закройте его там или скопируйте в другое место.',
  },
  'start-not-used': {
    en: '--start applies to task tables. This file has its own start, {start}, which is kept.',
    ru: '--start относится к таблицам задач. У этого файла своё начало, {start}, и оно сохранено.',
  },
  'rule-shortens-nothing': {
    en: 'The rule gives no task a shorter way. A price in percent needs tasks with costs, and the share must come to a whole day.',
    ru: 'Правило не сократило ни одной задачи. Для цены в процентах нужны затраты задач, а доля должна давать хотя бы целый день.',
  },
  'path-taken': {
    en: 'The file exists already, and is left as it is. Add --force to replace it, or choose another name.',
    ru: 'Такой файл уже есть, он не тронут. Добавьте --force, чтобы заменить его, или выберите другое имя.',
  },
});
