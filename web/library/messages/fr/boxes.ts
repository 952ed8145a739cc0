export const boxes: Record<string, string> = {
  "equations-agree":
    "Les équations s’accordent ici à {digits} chiffres, mais il n’a pas pu être prouvé qu’elles sont exactement vérifiées.",
  "box-on-edge":
    "Les équations ont ici une solution, mais elle est trop près du bord d’une condition pour dire de quel côté.",
  "box-at-break":
    "Une équation a ici un pôle, un saut ou le bord de son domaine, et aucune solution n’a pu être prouvée ni exclue.",
  "box-singular":
    "Les équations s’accordent ici à {digits} chiffres, mais les solutions n’ont pas pu être comptées : elles se touchent peut-être, ou forment une courbe.",
  "box-many-solutions":
    "Il y a trop de solutions pour les énumérer : seules les plus proches de l’origine sont données. Donnez un intervalle à chaque inconnue pour en voir d’autres.",
  "box-many-spots":
    "Les équations s’accordent presque en de nombreux points ici, qui forment peut-être une courbe ; aucun n’a pu être prouvé ni exclu.",
  "box-unsettled": "Les bornes n’ont permis ni d’exclure une solution ici, ni d’en prouver une.",
  "box-unbounded":
    "Les solutions n’ont pas pu être exclues jusqu’à l’infini. Donnez un intervalle à chaque inconnue, par exemple {unknown} in [-10, 10].",
  "boxes-do-not-apply":
    "Le détail de la recherche par boîtes demande un problème qui s’écrive avec au plus {limit} inconnues réelles.",
};
