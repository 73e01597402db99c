import type { CompleteLocale, Locale } from '../i18n/locale.js';

/** French (France), model-translated. */
export const fr: Locale = {
  code: 'fr',
  dateFormat: 'dd/MM/yyyy',
  dateTimeFormat: 'dd/MM/yyyy HH:mm',
  messages: {
    required: 'Remplissez ce champ.',
    requiredChoice: 'Choisissez une option.',
    requiredCheckbox: 'Cochez cette case pour continuer.',
    requiredFile: 'Choisissez un fichier.',
    invalid: 'Saisissez une valeur valide.',
    wrongKind: 'Ce champ a reçu un type de données incorrect. Remplissez-le à nouveau.',
    checkFailed: 'Ce champ n’a pas pu être vérifié. Veuillez réessayer.',
    notOffered: 'Choisissez l’une des options disponibles.',

    blank: 'Laissez ce champ vide.',
    equals: 'Saisissez {expected}.',
    equalsField: 'Saisissez la même valeur que dans le champ «\u00a0{other}\u00a0».',
    notEquals: 'Saisissez une valeur autre que {expected}.',
    notEqualsField: 'Saisissez une valeur différente de celle du champ «\u00a0{other}\u00a0».',
    oneOf: 'Saisissez l’une de ces valeurs\u00a0: {values}.',
    noneOf: 'Saisissez une valeur autre que celles-ci\u00a0: {values}.',

    minLength: {
      one: 'Saisissez au moins {min} caractère.',
      many: 'Saisissez au moins {min} de caractères.',
      other: 'Saisissez au moins {min} caractères.',
    },
    maxLength: {
      one: 'Saisissez au maximum {max} caractère.',
      many: 'Saisissez au maximum {max} de caractères.',
      other: 'Saisissez au maximum {max} caractères.',
    },
    length: {
      one: 'Saisissez exactement {length} caractère.',
      many: 'Saisissez exactement {length} de caractères.',
      other: 'Saisissez exactement {length} caractères.',
    },
    lengthRange: {
      one: 'Saisissez entre {min} et {max} caractère.',
      many: 'Saisissez entre {min} et {max} de caractères.',
      other: 'Saisissez entre {min} et {max} caractères.',
    },
    minItems: {
      one: 'Choisissez au moins {min} élément.',
      many: 'Choisissez au moins {min} d’éléments.',
      other: 'Choisissez au moins {min} éléments.',
    },
    maxItems: {
      one: 'Choisissez au maximum {max} élément.',
      many: 'Choisissez au maximum {max} d’éléments.',
      other: 'Choisissez au maximum {max} éléments.',
    },
    items: {
      one: 'Choisissez exactement {length} élément.',
      many: 'Choisissez exactement {length} d’éléments.',
      other: 'Choisissez exactement {length} éléments.',
    },
    itemsRange: {
      one: 'Choisissez entre {min} et {max} élément.',
      many: 'Choisissez entre {min} et {max} d’éléments.',
      other: 'Choisissez entre {min} et {max} éléments.',
    },
    minRows: {
      one: 'Ajoutez au moins {min} ligne.',
      many: 'Ajoutez au moins {min} de lignes.',
      other: 'Ajoutez au moins {min} lignes.',
    },
    maxRows: {
      one: 'Conservez au maximum {max} ligne.',
      many: 'Conservez au maximum {max} de lignes.',
      other: 'Conservez au maximum {max} lignes.',
    },
    pattern: 'Saisissez une valeur au format demandé.',
    digits: 'Saisissez uniquement des chiffres.',

    min: 'Saisissez un nombre supérieur ou égal à {min}.',
    max: 'Saisissez un nombre inférieur ou égal à {max}.',
    between: 'Saisissez un nombre compris entre {min} et {max}.',
    minDate: 'Saisissez une valeur égale ou postérieure à {min}.',
    maxDate: 'Saisissez une valeur égale ou antérieure à {max}.',
    betweenDates: 'Saisissez une valeur comprise entre {min} et {max}.',
    multipleOf: 'Saisissez un multiple de {step}.',

    maxFileSize:
      'Le fichier «\u00a0{file}\u00a0» est trop volumineux. Choisissez un fichier de {max} au maximum.',
    mimeType:
      'Le fichier «\u00a0{file}\u00a0» n’est pas du bon type. Choisissez l’un de ces types\u00a0: {types}.',
    image:
      'Le fichier «\u00a0{file}\u00a0» n’est pas une image prise en charge. Choisissez un fichier JPEG, PNG, GIF, WebP ou AVIF.',

    email: 'Saisissez une adresse e-mail, par exemple nom@example.com.',
    url: 'Saisissez une adresse web, par exemple https://example.com.',
    color: 'Saisissez une couleur, par exemple #336699.',
    number: 'Saisissez un nombre, par exemple {example}.',
    numberAmbiguous: 'Ce nombre peut se lire de deux façons. Saisissez {whole} ou {fraction}.',
    numberTooLong:
      'Ce nombre comporte trop de chiffres. Saisissez un nombre compris entre {min} et {max}.',
    integer: 'Saisissez un nombre entier, par exemple 42.',
    date: 'Saisissez une date, par exemple {example}.',
    time: 'Saisissez une heure, par exemple {example}.',
    dateTime: 'Saisissez une date et une heure, par exemple {example}.',
    dateYear: 'Saisissez une année à quatre chiffres, par exemple {example}.',
    dateImpossible: 'Cette date ou cette heure n’existe pas. Saisissez par exemple {example}.',
    dateAmbiguous: 'Cette date peut se lire de deux façons. Saisissez {dayFirst} ou {monthFirst}.',
    dateCalendar: 'Saisissez une date du calendrier grégorien, par exemple {example}.',
    dateIncomplete:
      'Cette date ou cette heure est incomplète ou n’existe pas. Vérifiez-en chaque partie.',

    submitFailed: 'Le formulaire n’a pas pu être envoyé. Veuillez réessayer.',
    moreFields:
      'Vos réponses ont fait apparaître d’autres champs. Vérifiez-les, puis envoyez à nouveau le formulaire.',
    buttonUnavailable:
      'Ce bouton n’est pas disponible avec ces réponses. Vérifiez-les et réessayez.',
    crossSite:
      'Le formulaire a été envoyé depuis un autre site. Ouvrez-le sur ce site et réessayez.',
    unsupportedType: 'Le formulaire a été envoyé dans un format non pris en charge.',
    brokenBody: 'Le formulaire est arrivé endommagé. Veuillez réessayer.',
    wrongEncoding: 'Le texte du formulaire n’a pas pu être lu dans l’encodage {encoding}.',
    bodyLimit: 'Le formulaire est trop volumineux. La taille maximale est de {max}.',
    valueLimit: 'Une valeur est trop longue. Le nombre de caractères est limité à {max}.',
    rowLimit: 'Une liste est trop longue. Le nombre de lignes est limité à {max}.',
    entryLimit: 'Le formulaire est trop volumineux. Le nombre d’entrées est limité à {max}.',

    retiredItem: '{item} (n’est plus proposé)',
    errorSummary: 'Corrigez les champs suivants\u00a0:',
    requiredHint: '(obligatoire)',
    checking: 'Vérification en cours…',
    browse: 'Parcourir',
    chooseFile: 'Choisir un fichier',
    chooseFiles: 'Choisir des fichiers',
    openCalendar: 'Ouvrir le calendrier',
    row: 'Ligne {number}',
    addRow: 'Ajouter une ligne',
    removeRow: 'Supprimer',
    moveUp: 'Monter',
    moveDown: 'Descendre',
    back: 'Précédent',
    next: 'Suivant',
    step: 'Étape {number} sur {total}',
    yes: 'Oui',
    no: 'Non',
  },
} satisfies CompleteLocale;
