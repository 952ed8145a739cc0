export const line: Record<string, string> = {
  "touches-zero":
    "L’équation touche zéro ici, à {digits} chiffres près. Il n’a pas été possible de démontrer si elle atteint zéro, le traverse ou le manque de peu.",
  "failed-check":
    "Un point a été trouvé ici, mais il a échoué à la dernière vérification sur le texte tel qu’il est écrit. C’est un défaut de Racine : rien n’est donc affirmé de cette boîte.",
  "exponent-unproved":
    "Une puissance de zéro, ou d’un réel négatif, dépend de ce que l’exposant est nul ou non, et de ce qu’il est ou non une fraction de dénominateur impair. Cela n’a pu être ni prouvé ni réfuté pour {exponent}.",
  "negative-base":
    "Sur les réels, une puissance dont l’exposant varie ou est irrationnel n’a pas de valeur pour une base négative, même là où l’exposant tombe entier. Aucun point de ce genre n’est donc solution.",
  "infinitely-many":
    "Il est démontré que les solutions sont en nombre infini : aucune liste ne peut les contenir toutes.",
  "seems-identity":
    "Les deux membres coïncident ici sur tous les chiffres essayés, mais leur égalité n’a pas pu être démontrée.",
  "unsettled-singularity":
    "Une partie de l’équation n’est pas définie ou pas régulière ici, et ses bornes n’excluent pas une solution.",
  "beyond-precision": "Les nombres sont ici trop grands ou trop petits pour être encadrés assez finement.",
  "unproved-coincidence":
    "La réponse dépend ici de l’égalité de deux nombres. Ils coïncident sur tous les chiffres essayés, mais aucune démonstration n’a été trouvée.",
  "endless-tail":
    "Les solutions semblent se poursuivre sans fin : seules les plus proches sont données. Ajoutez un intervalle, par exemple « 0 <= x <= 100 », pour obtenir toutes celles qu’il contient.",
  "unsettled-tail":
    "Des solutions aussi lointaines n’ont pas pu être exclues. Ajoutez un intervalle, par exemple « 0 <= x <= 100 », pour obtenir toutes celles qu’il contient.",
  "solutions-accumulate":
    "Les solutions semblent s’accumuler sans fin vers un point situé ici. Ajoutez un intervalle qui l’évite pour obtenir toutes celles qu’il contient.",
  "too-many-on-line":
    "La recherche s’est arrêtée après {count} solutions ou intervalles de solutions. Ajoutez un intervalle plus étroit pour en voir d’autres.",
  "undecided-repeats": "Ce qui reste indécis dans une période le reste dans toutes les autres.",
};
