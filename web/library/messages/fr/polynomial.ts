export const polynomial: Record<string, string> = {
  "budget-spent":
    "Le budget de calcul s’est épuisé avant de trancher ici. Un effort plus grand peut y suffire.",
  "not-yet-searched": "La recherche n’avait pas encore tranché ici.",
  "fewer-digits":
    "Le budget de calcul ou la taille du résultat n’a permis que {count} chiffres pour certaines valeurs.",
  "fewer-terms": "Le budget de calcul ou la taille du résultat a écourté certaines fractions continues.",
  "period-too-long":
    "Une fraction continue est périodique, mais sa période est trop longue pour être écrite.",
  "rounding-unproved":
    "Une valeur est trop proche du milieu de deux décimaux pour savoir lequel est le plus près : son dernier chiffre peut différer d’une unité.",
  "solution-without-digits": "Il y a ici une solution, mais ses chiffres n’ont pas été atteints.",
  "option-out-of-range": "L’option {option} doit être un entier de {least} à {most}.",
  "option-out-of-range.hint": "Choisissez une valeur dans cet intervalle, ou omettez l’option.",
  "effort-out-of-range": "L’option effort doit être supérieure à 0 et valoir au plus {most}.",
  "effort-out-of-range.hint": "Elle vaut 1 par défaut, soit quelques secondes de calcul.",
  "unknown-method": "Aucune méthode ne s’appelle « {method} ».",
  "unknown-method.hint": "Choisissez parmi : {choices}.",
  "out-of-memory": "Ce problème demande plus de mémoire que Racine ne peut en utiliser.",
  "out-of-memory.hint": "Demandez moins de chiffres ou de termes, ou réduisez le problème.",
};
