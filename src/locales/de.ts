import type { CompleteLocale, Locale } from '../i18n/locale.js';

/** German (Germany, with the formal “Sie”), model-translated. */
export const de: Locale = {
  code: 'de',
  dateFormat: 'dd.MM.yyyy',
  dateTimeFormat: 'dd.MM.yyyy HH:mm',
  messages: {
    required: 'Füllen Sie dieses Feld aus.',
    requiredChoice: 'Wählen Sie eine Option aus.',
    requiredCheckbox: 'Setzen Sie hier ein Häkchen, um fortzufahren.',
    requiredFile: 'Wählen Sie eine Datei aus.',
    invalid: 'Geben Sie einen gültigen Wert ein.',
    wrongKind:
      'Für dieses Feld wurde die falsche Art von Daten gesendet. Füllen Sie es erneut aus.',
    checkFailed: 'Dieses Feld konnte nicht geprüft werden. Versuchen Sie es erneut.',
    notOffered: 'Wählen Sie eine der verfügbaren Optionen aus.',

    blank: 'Lassen Sie dieses Feld leer.',
    equals: 'Geben Sie {expected} ein.',
    equalsField: 'Geben Sie denselben Wert wie im Feld „{other}“ ein.',
    notEquals: 'Geben Sie einen anderen Wert als {expected} ein.',
    notEqualsField: 'Geben Sie einen anderen Wert als im Feld „{other}“ ein.',
    oneOf: 'Geben Sie einen dieser Werte ein: {values}.',
    noneOf: 'Geben Sie einen anderen Wert als diese ein: {values}.',

    minLength: 'Geben Sie mindestens {min} Zeichen ein.',
    maxLength: 'Geben Sie höchstens {max} Zeichen ein.',
    length: 'Geben Sie genau {length} Zeichen ein.',
    lengthRange: 'Geben Sie {min} bis {max} Zeichen ein.',
    minItems: {
      one: 'Wählen Sie mindestens {min} Eintrag aus.',
      other: 'Wählen Sie mindestens {min} Einträge aus.',
    },
    maxItems: {
      one: 'Wählen Sie höchstens {max} Eintrag aus.',
      other: 'Wählen Sie höchstens {max} Einträge aus.',
    },
    items: {
      one: 'Wählen Sie genau {length} Eintrag aus.',
      other: 'Wählen Sie genau {length} Einträge aus.',
    },
    itemsRange: {
      one: 'Wählen Sie {min} bis {max} Eintrag aus.',
      other: 'Wählen Sie {min} bis {max} Einträge aus.',
    },
    minRows: {
      one: 'Fügen Sie mindestens {min} Zeile hinzu.',
      other: 'Fügen Sie mindestens {min} Zeilen hinzu.',
    },
    maxRows: {
      one: 'Behalten Sie höchstens {max} Zeile.',
      other: 'Behalten Sie höchstens {max} Zeilen.',
    },
    pattern: 'Geben Sie einen Wert im geforderten Format ein.',
    digits: 'Geben Sie nur Ziffern ein.',

    min: 'Geben Sie mindestens {min} ein.',
    max: 'Geben Sie höchstens {max} ein.',
    between: 'Geben Sie eine Zahl von {min} bis {max} ein.',
    minDate: 'Geben Sie {min} oder einen späteren Zeitpunkt ein.',
    maxDate: 'Geben Sie {max} oder einen früheren Zeitpunkt ein.',
    betweenDates: 'Geben Sie einen Zeitpunkt von {min} bis {max} ein.',
    multipleOf: 'Geben Sie ein Vielfaches von {step} ein.',

    maxFileSize: '„{file}“ ist zu groß. Wählen Sie eine Datei mit höchstens {max} aus.',
    mimeType: '„{file}“ hat den falschen Dateityp. Wählen Sie einen dieser Typen: {types}.',
    image:
      '„{file}“ ist kein unterstütztes Bild. Wählen Sie eine JPEG-, PNG-, GIF-, WebP- oder AVIF-Datei aus.',

    email: 'Geben Sie eine E-Mail-Adresse ein, zum Beispiel name@example.com.',
    url: 'Geben Sie eine Webadresse ein, zum Beispiel https://example.com.',
    color: 'Geben Sie eine Farbe ein, zum Beispiel #336699.',
    number: 'Geben Sie eine Zahl ein, zum Beispiel {example}.',
    numberAmbiguous:
      'Diese Zahl lässt sich auf zwei Arten lesen. Geben Sie {whole} oder {fraction} ein.',
    numberTooLong: 'Diese Zahl hat zu viele Stellen. Geben Sie eine Zahl von {min} bis {max} ein.',
    integer: 'Geben Sie eine ganze Zahl ein, zum Beispiel 42.',
    date: 'Geben Sie ein Datum ein, zum Beispiel {example}.',
    time: 'Geben Sie eine Uhrzeit ein, zum Beispiel {example}.',
    dateTime: 'Geben Sie Datum und Uhrzeit ein, zum Beispiel {example}.',
    dateYear: 'Geben Sie das Jahr vierstellig ein, zum Beispiel {example}.',
    dateImpossible:
      'Dieses Datum oder diese Uhrzeit gibt es nicht. Geben Sie zum Beispiel {example} ein.',
    dateAmbiguous:
      'Dieses Datum lässt sich auf zwei Arten lesen. Geben Sie {dayFirst} oder {monthFirst} ein.',
    dateCalendar: 'Geben Sie ein Datum des gregorianischen Kalenders ein, zum Beispiel {example}.',
    dateIncomplete:
      'Dieses Datum oder diese Uhrzeit ist unvollständig oder existiert nicht. Prüfen Sie alle Bestandteile.',

    submitFailed: 'Das Formular konnte nicht gesendet werden. Versuchen Sie es erneut.',
    moreFields:
      'Durch Ihre Angaben sind weitere Felder hinzugekommen. Prüfen Sie diese und senden Sie das Formular erneut.',
    buttonUnavailable:
      'Diese Schaltfläche ist bei diesen Angaben nicht verfügbar. Prüfen Sie die Angaben und versuchen Sie es erneut.',
    crossSite:
      'Das Formular wurde von einer anderen Website gesendet. Öffnen Sie es auf dieser Website und versuchen Sie es erneut.',
    unsupportedType: 'Das Formular wurde in einem nicht unterstützten Format gesendet.',
    brokenBody: 'Das Formular ist beschädigt angekommen. Versuchen Sie es erneut.',
    wrongEncoding:
      'Der Text des Formulars konnte in der Kodierung {encoding} nicht gelesen werden.',
    bodyLimit: 'Das Formular ist zu groß. Die maximale Größe beträgt {max}.',
    valueLimit: 'Ein Wert ist zu lang. Die maximale Länge beträgt {max} Zeichen.',
    rowLimit: 'Eine Liste ist zu lang. Die maximale Anzahl an Zeilen beträgt {max}.',
    entryLimit: 'Das Formular ist zu groß. Die maximale Anzahl an Einträgen beträgt {max}.',

    retiredItem: '{item} (nicht mehr verfügbar)',
    errorSummary: 'Korrigieren Sie diese Felder:',
    requiredHint: '(Pflichtfeld)',
    checking: 'Wird geprüft …',
    browse: 'Durchsuchen',
    chooseFile: 'Datei auswählen',
    chooseFiles: 'Dateien auswählen',
    openCalendar: 'Kalender öffnen',
    row: 'Zeile {number}',
    addRow: 'Zeile hinzufügen',
    removeRow: 'Entfernen',
    moveUp: 'Nach oben',
    moveDown: 'Nach unten',
    back: 'Zurück',
    next: 'Weiter',
    step: 'Schritt {number} von {total}',
    yes: 'Ja',
    no: 'Nein',

    skippedTime:
      'Diese Uhrzeit entfällt in {zone} wegen der Zeitumstellung. Geben Sie eine frühere oder spätere ein.',
    decimals: {
      one: 'Geben Sie höchstens {max} Nachkommastelle ein.',
      other: 'Geben Sie höchstens {max} Nachkommastellen ein.',
    },
    unique: 'Dieser Wert steht bereits in einer anderen Zeile. Geben Sie einen anderen ein.',
    noMatch:
      '„{text}“ gehört nicht zu den Optionen. Wählen Sie eine aus der Liste aus oder löschen Sie den Text.',
    noResults: 'Keine Ergebnisse',
    resultCount: { one: '{count} Ergebnis', other: '{count} Ergebnisse' },
    moreResults: '{shown} von {total} angezeigt. Geben Sie Text ein, um die Liste einzugrenzen.',
    typeToSearch: 'Geben Sie einen Suchbegriff ein',
    searching: 'Wird gesucht …',
    searchFailed: 'Die Suche ist fehlgeschlagen.',
    retry: 'Erneut versuchen',
    showOptions: 'Optionen anzeigen',
    removeItem: '{item} entfernen',
    itemAdded: '{item} hinzugefügt',
    itemRemoved: '{item} entfernt',
    itemExists: 'Die Liste enthält {item} bereits',
    tagsHint: 'Trennen Sie mehrere Einträge durch Kommas.',
    dropFile: 'Datei auswählen oder hier ablegen',
    dropFiles: 'Dateien auswählen oder hier ablegen',
    replaceFile: 'Zum Ersetzen eine andere Datei auswählen oder hier ablegen',
    uploading: 'Datei {file} wird hochgeladen',
    uploaded: '{file} hochgeladen',
    uploadFailed:
      'Die Datei „{file}“ konnte nicht hochgeladen werden. Versuchen Sie es erneut oder entfernen Sie die Datei.',
    cancel: 'Abbrechen',
    show: 'Anzeigen',
    hide: 'Ausblenden',
    showPassword: 'Passwort anzeigen',
    hidePassword: 'Passwort ausblenden',
    charactersLeft: { one: 'Noch {count} Zeichen', other: 'Noch {count} Zeichen' },
    charactersOver: { one: '{count} Zeichen zu viel', other: '{count} Zeichen zu viel' },
    errorCount: { one: '{count} Fehler', other: '{count} Fehler' },
    duplicateRow: 'Duplizieren',
    notPasted: 'Dieser Text passt in kein Feld und wurde nicht eingefügt:',
    rowActions: 'Aktionen',
    changeStep: 'Ändern',
  },
} satisfies CompleteLocale;
