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
    "La recherche s’est arrêtée après {count} solutions. Donnez à chaque inconnue un intervalle plus étroit pour voir celles qui sont ici.",
  "box-unbounded":
    "Les solutions n’ont pas pu être exclues jusqu’à l’infini. Donnez un intervalle à chaque inconnue, par exemple {unknown} in [-10, 10].",
  "boxes-do-not-apply":
    "La recherche par boîtes demande un problème qui s’écrive avec au plus {limit} inconnues réelles.",
};
