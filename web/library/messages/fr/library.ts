export const library: Record<string, string> = {
  "problem-not-text": "Le problème doit être une chaîne de caractères, et non {value}.",
  "problem-not-text.hint": 'Écrivez-le entre guillemets : solve("x^2 = 2").',
  "option-wrong-type": "L’option {option} doit être de type {type}, et non {value}.",
  "option-wrong-type.hint": "Omettez-la pour prendre sa valeur par défaut.",
  "options-not-object": "Les options doivent être un objet, et non {value}.",
  "options-not-object.hint": 'Nommez-les : solve("x^2 = 2", { digits: 50 }).',
  "engine-failure": "Le calcul s’est arrêté sans réponse ({cause}).",
  "engine-failure.hint":
    "La mémoire a peut-être manqué. Essayez un problème plus petit ou moins de chiffres.",
};
