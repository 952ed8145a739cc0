export const functions: Record<string, string> = {
  "function-order": "Racine ne sait pas calculer à l’ordre donné dans « {text} ».",
  "function-order.hint": "Ce doit être un entier de {first} à {second}.",
  "lambert-branch": "« {text} » n’est pas une branche réelle de la fonction W de Lambert.",
  "lambert-branch.hint": "Écrivez lambertw(x) ou lambertw(x, -1).",
  "real-function": "Racine ne sait pas calculer « {text} » sur les nombres complexes.",
  "real-function.hint": "Résolvez plutôt sur les réels.",
  "read-remainder":
    "« {text} » a été lu comme le reste {first}. Pour une congruence, écrivez mod(a - b, n) = 0.",
  "read-convention": "Les livres et les logiciels ne s’accordent pas sur « {text} ». Ici, {first}.",
  "binomial-by-gamma":
    "« {text} » est calculé par la fonction gamma, et n’a donc pas de valeur quand son premier argument est un entier négatif.",
  "too-many-steps":
    "Une fonction en escalier, comme floor, prend ici trop de valeurs pour les essayer toutes. Ajoutez un intervalle plus étroit.",
};
