export const parameters: Record<string, string> = {
  "for-not-names": "L’option for doit nommer des inconnues, et « {name} » n’en est pas une.",
  "for-not-names.hint": "Écrivez x ou x,y.",
  "vary-not-given": "L’option vary doit nommer une donnée, et « {name} » n’en est pas une.",
  "vary-not-given.hint": "Une donnée reçoit une constante, comme k dans k = 2; x^2 = k.",
  "vary-written-in": "« {name} » ne peut pas varier, car sa valeur fixe la forme du problème.",
  "vary-written-in.hint": "Une somme, un ordre ou une dérivée a été développé avec cette valeur.",
  "too-many-cases": "Il y a plus de {limit} cas.",
  "too-many-for-formulas": "Les formules ne sont cherchées que jusqu’à {limit} inconnues et paramètres.",
  "no-formula":
    "Racine ne connaît pas de formule ici, et n’a pas pu non plus compter les solutions. Donnez une valeur à certains paramètres.",
  "endless-thresholds":
    "Les solutions sont ici très loin, là où l’équation oscille sans fin, et n’ont pas été comptées. Un intervalle pour l’inconnue permettrait de conclure.",
  "limit-unproved": "Le nombre de solutions dépend ici d’une limite qui n’a pas pu être prouvée.",
  "thresholds-too-close": "Il y a ici deux seuils que l’on n’a pu ni distinguer ni prouver égaux.",
  "working-parameters": "Cette méthode demande une valeur pour chaque paramètre.",
};
