export const methods: Record<string, string> = {
  "euler-degree":
    "La série part d’un point d’inflexion : il lui faut un polynôme de degré 3 au moins ; en comptant chaque racine une fois, celui-ci est de degré {degree}.",
  "euler-flat":
    "La courbe est horizontale en son point d’inflexion, x₀ = {x0}. Or chaque terme de la série est divisé par la pente en ce point, qui est nulle.",
  "euler-not-all-real":
    "Au-delà du degré 3, la méthode exige que toutes les racines soient réelles, pour que chaque point d’inflexion soit voisin d’une racine. Ici, le nombre de racines réelles est {real}, sur {degree}.",
  "working-budget":
    "Le détail demanderait plus de calculs qu’il ne lui en est accordé. Un effort plus grand peut suffire. La réponse n’en est pas affectée.",
  "working-common-divisor":
    "Les racines communes aux équations sont celles de leur plus grand commun diviseur : c’est sur lui que travaille la méthode.",
  "working-conditions":
    "La méthode ne regarde que l’équation. La réponse ne garde que celles de ses racines qui vérifient les conditions.",
  "working-constant":
    "Une fois l’équation simplifiée, l’inconnue a disparu : il n’y a pas de racine à chercher.",
  "working-degree":
    "Le détail des calculs est donné jusqu’au degré {limit}, et cette équation est de degré {degree}. La réponse n’en est pas affectée.",
  "working-denominators":
    "On chasse d’abord les dénominateurs, et l’on écarte par division toute valeur qui annule l’un d’eux.",
  "working-height":
    "Le détail des calculs est donné pour des coefficients entiers de {limit} chiffres au plus, et ceux-ci sont plus longs. La réponse n’en est pas affectée.",
  "working-monic": "On divise d’abord l’équation par son coefficient dominant.",
  "working-not-polynomial":
    "Cette méthode travaille sur les coefficients d’un polynôme : il lui faut une équation qui se développe en un polynôme de degré modéré, à coefficients réels. Pour la méthode de Vincent, ils doivent être entiers ou fractionnaires.",
  "working-not-real":
    "Un tableau de différences demande une seule équation, dont les valeurs soient des nombres réels qui dépendent de l’inconnue.",
  "working-real-only": "Cette méthode ne cherche que les racines réelles.",
  "working-rounding":
    "Ces coefficients doivent être arrondis, et l’équation est trop délicate pour cela : elle peut avoir une racine multiple, ou deux racines très voisines. La réponse n’en est pas affectée.",
  "working-several-unknowns":
    "Cette méthode ne traite qu’une inconnue. Pour plusieurs, voyez les bornes de Sarrus.",
  "working-square-free":
    "L’équation a une racine multiple, que cette méthode ne pourrait jamais séparer d’elle-même. En divisant par le facteur commun au polynôme et à sa dérivée, on ne garde chaque racine qu’une fois.",
};
