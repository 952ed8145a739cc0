export const picture: Record<string, string> = {
  "picture-frame": "Le cadre de la figure ne peut pas être tracé.",
  "picture-frame.hint": "Donnez deux nombres à chaque axe, le plus petit d’abord.",
  "picture-kind": "Seul un problème réel à une ou deux inconnues a des courbes à tracer.",
  "picture-kind.hint": "Remplacez les autres inconnues par leur valeur.",
};
