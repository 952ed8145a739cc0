export const systems: Record<string, string> = {
  "system-point-unsettled":
    "Un point de cette boîte est peut-être solution, mais le calcul exact n’a pas pu trancher : il est au bord d’une condition, ou ne se distingue pas d’une autre solution.",
  "system-too-many": "Les solutions sont trop nombreuses : seules les {count} premières sont données.",
  "system-too-wide":
    "La recherche par encadrement accepte au plus {count} inconnues réelles ; une inconnue complexe compte pour deux.",
  "system-no-parts":
    "Le problème n’a pas pu être séparé en parties réelle et imaginaire : il n’est pas prouvé qu’une de ses constantes soit définie, ou une puissance est trop grande.",
  "system-not-enclosed": "Il y a une solution ici, mais ses chiffres n’ont pas pu être calculés.",
};
