export const sets: Record<string, string> = {
  "whole-in-choice": "« {text} » ne peut pas être l’une de plusieurs alternatives.",
  "whole-in-choice.hint": "Dites une seule fois quelles inconnues sont entières, en séparant par « ; ».",
  "too-many-alternatives": "Avec « {text} », il y a plus de {limit} alternatives.",
  "too-many-alternatives.hint": "Résolvez-en une partie séparément.",
  "whole-unbounded":
    "Il n’est pas prouvé que les solutions réelles sont bornées ici, et leur forme ne permet pas d’y lire les solutions entières. Aucune recherche ne pourrait toutes les essayer.",
  "working-alternatives":
    "Cette méthode traite un seul problème, et le texte a des alternatives. Tapez l’une d’elles seule.",
  "no-steps": "Les étapes de ce problème n’ont pas pu être rédigées. La réponse n’en dépend pas.",
  "no-sign-table":
    "Un tableau de signes demande une seule inconnue réelle, et un petit nombre de zéros, de pôles et de bords, tous prouvés. La réponse n’en dépend pas.",
};
