import type { CompleteLocale, Locale } from '../i18n/locale.js';

/** Slovak, model-translated. */
export const sk: Locale = {
  code: 'sk',
  dateFormat: 'd. M. yyyy',
  dateTimeFormat: 'd. M. yyyy H:mm',
  messages: {
    required: 'Vyplňte toto pole.',
    requiredChoice: 'Vyberte niektorú z možností.',
    requiredCheckbox: 'Ak chcete pokračovať, začiarknite toto políčko.',
    requiredFile: 'Vyberte súbor.',
    invalid: 'Zadajte platnú hodnotu.',
    wrongKind: 'Do tohto poľa bol odoslaný nesprávny typ údajov. Vyplňte ho znova.',
    checkFailed: 'Toto pole sa nepodarilo skontrolovať. Skúste to znova.',
    notOffered: 'Vyberte niektorú z dostupných možností.',

    blank: 'Nechajte toto pole prázdne.',
    equals: 'Zadajte {expected}.',
    equalsField: 'Zadajte rovnakú hodnotu ako v poli „{other}“.',
    notEquals: 'Zadajte inú hodnotu ako {expected}.',
    notEqualsField: 'Zadajte inú hodnotu ako v poli „{other}“.',
    oneOf: 'Zadajte jednu z týchto hodnôt: {values}.',
    noneOf: 'Zadajte inú hodnotu ako tieto: {values}.',

    minLength: {
      one: 'Zadajte aspoň {min} znak.',
      few: 'Zadajte aspoň {min} znaky.',
      other: 'Zadajte aspoň {min} znakov.',
    },
    maxLength: {
      one: 'Zadajte najviac {max} znak.',
      few: 'Zadajte najviac {max} znaky.',
      other: 'Zadajte najviac {max} znakov.',
    },
    length: {
      one: 'Zadajte presne {length} znak.',
      few: 'Zadajte presne {length} znaky.',
      other: 'Zadajte presne {length} znakov.',
    },
    lengthRange: {
      one: 'Zadajte {min} až {max} znak.',
      few: 'Zadajte {min} až {max} znaky.',
      other: 'Zadajte {min} až {max} znakov.',
    },
    minItems: {
      one: 'Vyberte aspoň {min} položku.',
      few: 'Vyberte aspoň {min} položky.',
      other: 'Vyberte aspoň {min} položiek.',
    },
    maxItems: {
      one: 'Vyberte najviac {max} položku.',
      few: 'Vyberte najviac {max} položky.',
      other: 'Vyberte najviac {max} položiek.',
    },
    items: {
      one: 'Vyberte presne {length} položku.',
      few: 'Vyberte presne {length} položky.',
      other: 'Vyberte presne {length} položiek.',
    },
    itemsRange: {
      one: 'Vyberte {min} až {max} položku.',
      few: 'Vyberte {min} až {max} položky.',
      other: 'Vyberte {min} až {max} položiek.',
    },
    minRows: {
      one: 'Pridajte aspoň {min} riadok.',
      few: 'Pridajte aspoň {min} riadky.',
      other: 'Pridajte aspoň {min} riadkov.',
    },
    maxRows: {
      one: 'Ponechajte najviac {max} riadok.',
      few: 'Ponechajte najviac {max} riadky.',
      other: 'Ponechajte najviac {max} riadkov.',
    },
    pattern: 'Zadajte hodnotu v požadovanom formáte.',
    digits: 'Zadajte iba číslice.',

    min: 'Zadajte číslo {min} alebo väčšie.',
    max: 'Zadajte číslo {max} alebo menšie.',
    between: 'Zadajte číslo od {min} do {max}.',
    minDate: 'Zadajte hodnotu {min} alebo neskoršiu.',
    maxDate: 'Zadajte hodnotu {max} alebo skoršiu.',
    betweenDates: 'Zadajte hodnotu od {min} do {max}.',
    multipleOf: 'Zadajte násobok čísla {step}.',

    maxFileSize: 'Súbor „{file}“ je príliš veľký. Vyberte súbor s veľkosťou najviac {max}.',
    mimeType: 'Súbor „{file}“ je nesprávneho typu. Vyberte jeden z týchto typov: {types}.',
    image:
      'Súbor „{file}“ nie je podporovaný obrázok. Vyberte súbor JPEG, PNG, GIF, WebP alebo AVIF.',

    email: 'Zadajte e-mailovú adresu, napríklad meno@example.com.',
    url: 'Zadajte webovú adresu, napríklad https://example.com.',
    color: 'Zadajte farbu, napríklad #336699.',
    number: 'Zadajte číslo, napríklad {example}.',
    numberAmbiguous: 'Toto číslo sa dá prečítať dvoma spôsobmi. Zadajte {whole} alebo {fraction}.',
    numberTooLong: 'Toto číslo má príliš veľa číslic. Zadajte číslo od {min} do {max}.',
    integer: 'Zadajte celé číslo, napríklad 42.',
    date: 'Zadajte dátum, napríklad {example}.',
    time: 'Zadajte čas, napríklad {example}.',
    dateTime: 'Zadajte dátum a čas, napríklad {example}.',
    dateYear: 'Zadajte rok štyrmi číslicami, napríklad {example}.',
    dateImpossible: 'Taký dátum alebo čas neexistuje. Zadajte napríklad {example}.',
    dateAmbiguous:
      'Tento dátum sa dá prečítať dvoma spôsobmi. Zadajte {dayFirst} alebo {monthFirst}.',
    dateCalendar: 'Zadajte dátum podľa gregoriánskeho kalendára, napríklad {example}.',
    dateIncomplete:
      'Tento dátum alebo čas je neúplný alebo neexistuje. Skontrolujte všetky jeho časti.',

    submitFailed: 'Formulár sa nepodarilo odoslať. Skúste to znova.',
    moreFields:
      'Na základe vašich odpovedí pribudli ďalšie polia. Skontrolujte ich a odošlite formulár znova.',
    buttonUnavailable:
      'Toto tlačidlo nie je pri týchto odpovediach dostupné. Skontrolujte ich a skúste to znova.',
    crossSite: 'Formulár bol odoslaný z iného webu. Otvorte ho na tomto webe a skúste to znova.',
    unsupportedType: 'Formulár bol odoslaný v nepodporovanom formáte.',
    brokenBody: 'Formulár prišiel poškodený. Skúste to znova.',
    wrongEncoding: 'Text formulára sa nepodarilo prečítať v kódovaní {encoding}.',
    bodyLimit: 'Formulár je príliš veľký. Maximálna veľkosť je {max}.',
    valueLimit: 'Niektorá hodnota je príliš dlhá. Maximálny počet znakov je {max}.',
    rowLimit: 'Niektorý zoznam je príliš dlhý. Maximálny počet riadkov je {max}.',
    entryLimit: 'Formulár je príliš veľký. Maximálny počet položiek je {max}.',

    retiredItem: '{item} (už nie je v ponuke)',
    errorSummary: 'Opravte tieto polia:',
    requiredHint: '(povinné)',
    checking: 'Prebieha kontrola…',
    browse: 'Prehľadávať',
    chooseFile: 'Vyberte súbor',
    chooseFiles: 'Vyberte súbory',
    openCalendar: 'Otvoriť kalendár',
    row: 'Riadok {number}',
    addRow: 'Pridať riadok',
    removeRow: 'Odstrániť',
    moveUp: 'Posunúť nahor',
    moveDown: 'Posunúť nadol',
    back: 'Späť',
    next: 'Ďalej',
    step: 'Krok {number} z {total}',
    yes: 'Áno',
    no: 'Nie',
  },
} satisfies CompleteLocale;
