export const functions: Record<string, string> = {
  "function-order": "Racine ne sait pas calculer à l’ordre donné dans « {text} ».",
  "function-order.hint": "Ce doit être un entier de {first} à {second}.",
  "lambert-branch": "« {text} » n’est pas une branche réelle de la fonction W de Lambert.",
  "lambert-branch.hint": "Écrivez lambertw(x) ou lambertw(x, -1).",
  "real-function": "Racine ne sait pas calculer « {text} » sur les nombres complexes.",
  "real-function.hint": "Résolvez plutôt sur les réels.",
  "too-many-steps":
    "Une fonction en escalier, comme floor, prend ici trop de valeurs pour les essayer toutes. Ajoutez un intervalle plus étroit.",
};
