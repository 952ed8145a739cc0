// What each kind of step says, in English and in French. {0} stands for the first thing that it names.
export const sentences = {
  start: ["The problem is:", "On veut résoudre :"],
  givens: ["With {0} put in, the problem is:", "Avec {0}, on veut résoudre :"],
  "as-reals": [
    "First solve it as though no unknown had to be a whole number.",
    "On résout d’abord sans imposer aux inconnues d’être entières.",
  ],
  domain: ["Everything must be defined, which needs:", "Tout doit être défini, ce qui impose :"],
  "domain-of-logarithm": [
    "Only a positive number has a logarithm. For everything to be defined, we need:",
    "Seul un nombre strictement positif a un logarithme. Pour que tout soit défini, il faut :",
  ],
  "domain-of-power": [
    "Zero can be raised only to a positive power: where {0} is zero, {1} must be positive.",
    "Zéro ne s’élève qu’à une puissance strictement positive : là où {0} est nul, {1} doit être strictement positif.",
  ],
  "domain-either": [
    "For everything to be defined, {0} or {1} must be positive.",
    "Pour que tout soit défini, {0} ou {1} doit être strictement positif.",
  ],
  "nowhere-defined": [
    "Everything must be defined, which needs {0}. That is false, so the problem is nowhere defined.",
    "Tout doit être défini, ce qui impose {0}. C’est faux : l’énoncé n’est défini nulle part.",
  ],
  "negative-base": [
    "Over the reals, a power whose exponent varies needs a base that is not negative. But {0} is false, so the equation is nowhere defined.",
    "Sur les réels, une puissance dont l’exposant varie demande une base positive ou nulle. Or {0} est faux : l’équation n’est définie nulle part.",
  ],
  "domain-is": ["So the domain is:", "Le domaine est donc :"],
  "domain-is-union": [
    "So the domain is made of these intervals:",
    "Le domaine est donc la réunion de ces intervalles :",
  ],
  move: [
    "Move the terms, so that the constants are alone on the right:",
    "On déplace les termes pour laisser les constantes seules à droite :",
  ],
  gather: [
    "Collect the terms in {0} on the left and the constants on the right:",
    "On regroupe les termes en {0} à gauche et les constantes à droite :",
  ],
  expand: [
    "Bring everything to one side, expand and collect like terms:",
    "On passe tout d’un même côté, on développe et on réduit :",
  ],
  simplify: ["Bring everything to one side and simplify:", "On passe tout d’un même côté et on simplifie :"],
  "expand-negated": [
    "Bring everything to one side, simplify, and multiply both sides by −1:",
    "On passe tout d’un même côté, on réduit, et l’on multiplie les deux membres par −1 :",
  ],
  "from-tangent": [
    "A tangent is a sine over a cosine. Multiply by the cosines, which are not zero in the domain.",
    "Une tangente est le quotient d’un sinus par un cosinus. On multiplie par les cosinus, qui ne s’annulent pas sur le domaine.",
  ],
  "angle-identities": [
    "Rewrite the sines and cosines, using as needed their symmetries, the addition and double-angle formulas, and {0}.",
    "On transforme les sinus et les cosinus en utilisant, au besoin, leurs symétries, les formules d’addition et de duplication, et {0}.",
  ],
  collect: [
    "Clear any fractions, collect like terms, and solve for {0}:",
    "On chasse les éventuels dénominateurs, on réduit, et l’on tire {0} :",
  ],
  "to-tangent": [
    "The cosine is not zero at any solution, so we may divide by it, or by a power of it. Sines over cosines are tangents.",
    "Le cosinus ne s’annule en aucune solution : on peut diviser par lui, ou par l’une de ses puissances. Le quotient du sinus par le cosinus est la tangente.",
  ],
  isolate: ["Isolate {0}:", "On isole {0} :"],
  divide: ["Divide both sides by {0}:", "On divise les deux membres par {0} :"],
  "divide-reversing": [
    "Divide both sides by {0}. It is negative, so the inequality is reversed:",
    "On divise les deux membres par {0}. Ce nombre étant négatif, l’inégalité change de sens :",
  ],
  "take-inequality": ["Solve {0} by itself.", "On résout {0} à part."],
  multiply: ["Multiply both sides by {0}:", "On multiplie les deux membres par {0} :"],
  "clear-denominators": [
    "Multiply both sides by {0} to clear the fractions, then collect like terms:",
    "On multiplie les deux membres par {0} pour chasser les dénominateurs, puis on réduit :",
  ],
  "zero-quotient": [
    "A quotient is zero only where its numerator is:",
    "Un quotient n’est nul que si son numérateur l’est :",
  ],
  divisor: [
    "Multiply both sides by the denominator, and divide by the right side:",
    "On multiplie les deux membres par le dénominateur, puis on divise par le second membre :",
  ],
  factor: ["Factor:", "On factorise :"],
  "factor-by-roots": [
    "A rational root has a numerator that divides the lowest coefficient, and a denominator that divides the leading one. Each such root gives a factor, and dividing by those gives:",
    "Une racine rationnelle a un numérateur qui divise le coefficient de plus bas degré, et un dénominateur qui divise le coefficient dominant. Chacune donne un facteur ; après division, on obtient :",
  ],
  "factored-form": ["In factors, the equation reads:", "Sous forme factorisée, l’équation s’écrit :"],
  "common-factor": [
    "Bring everything to one side, and take out the common factor:",
    "On passe tout d’un même côté et on met en facteur :",
  ],
  "common-factor-negated": [
    "Bring everything to one side, multiply both sides by −1, and take out the common factor:",
    "On passe tout d’un même côté, on multiplie les deux membres par −1 et on met en facteur :",
  ],
  "zero-product": [
    "A product is zero only where one of its factors is.",
    "Un produit n’est nul que si l’un de ses facteurs l’est.",
  ],
  "zero-power": [
    "A power is zero only where its base is:",
    "Une puissance n’est nulle que si sa base l’est :",
  ],
  "solve-linear": ["So:", "Donc :"],
  "that-is": ["That is:", "C’est-à-dire :"],
  discriminant: [
    "This is a quadratic, with {0}, {1} and {2}. Its discriminant is:",
    "C’est une équation du second degré, avec {0}, {1} et {2}. Son discriminant vaut :",
  ],
  "two-roots": [
    "It is positive, so there are two roots:",
    "Il est strictement positif, il y a donc deux racines :",
  ],
  "double-root": ["It is zero, so there is one double root:", "Il est nul, il y a donc une racine double :"],
  "no-real-root": [
    "It is negative, so this quadratic has no real root.",
    "Il est strictement négatif : ce trinôme n’a pas de racine réelle.",
  ],
  "complex-roots": [
    "It is negative, so there are two conjugate complex roots:",
    "Il est strictement négatif, il y a donc deux racines complexes conjuguées :",
  ],
  "even-root": [
    "A number and its opposite have the same even power, so take the root with either sign:",
    "Deux nombres opposés ont la même puissance paire ; on prend donc la racine avec les deux signes :",
  ],
  "odd-root": [
    "Take the root of both sides. There is only one real value:",
    "On prend la racine des deux membres. Il n’y a qu’une valeur réelle :",
  ],
  "even-power-negative": [
    "An even power of a real number is never negative, so this is impossible.",
    "Une puissance paire d’un réel n’est jamais négative : c’est impossible.",
  ],
  raise: ["Raise both sides to the power {0}:", "On élève les deux membres à la puissance {0} :"],
  "raise-either-sign": [
    "Raise both sides to the power {0}. The base may have either sign:",
    "On élève les deux membres à la puissance {0}. La base peut avoir les deux signes :",
  ],
  "out-of-range": [
    "{0} never takes the value {1}, so this is impossible.",
    "{0} ne prend jamais la valeur {1} : c’est impossible.",
  ],
  exponent: [
    "Both sides are positive, so take their logarithms, which brings down the exponent:",
    "Les deux membres sont strictement positifs ; on prend leur logarithme, ce qui fait descendre l’exposant :",
  ],
  exponential: [
    "Take the exponential of both sides, which undoes the logarithm:",
    "On prend l’exponentielle des deux membres, ce qui défait le logarithme :",
  ],
  square: [
    "Neither side is negative, so squaring brings no false root:",
    "Aucun membre n’étant négatif, on élève au carré sans introduire de fausse racine :",
  ],
  invert: [
    "The function takes this value once only, so apply its inverse:",
    "La fonction ne prend cette valeur qu’une fois ; on applique sa réciproque :",
  ],
  "invert-twice": [
    "The function takes this value at two opposite points:",
    "La fonction prend cette valeur en deux points opposés :",
  ],
  "absolute-value": [
    "What is between the bars equals this value or its opposite:",
    "Ce qui est entre les barres vaut cette valeur ou son opposé :",
  ],
  "apply-definition": [
    "Write the function by its definition:",
    "On revient à la définition de la fonction :",
  ],
  "cosine-turns": [
    "One angle with this cosine is {0}, and its opposite has the same cosine. Both come back every {1}, so for any whole number {2}:",
    "Un angle qui a ce cosinus est {0}, et son opposé a le même cosinus. Tous deux reviennent avec la période {1} ; donc, pour tout entier {2} :",
  ],
  "sine-turns": [
    "One angle with this sine is {0}, and its supplement has the same sine. Both come back every {1}, so for any whole number {2}:",
    "Un angle qui a ce sinus est {0}, et son supplémentaire a le même sinus. Tous deux reviennent avec la période {1} ; donc, pour tout entier {2} :",
  ],
  "one-turn": [
    "One angle with this value is {0}. The others follow every {1}, so for any whole number {2}:",
    "Un angle qui donne cette valeur est {0}. Les autres s’en déduisent avec la période {1} ; donc, pour tout entier {2} :",
  ],
  "each-turn": [
    "Each value of {0} gives an equation of its own, and these are solved one by one.",
    "Chaque valeur de {0} donne une équation, et on les résout une à une.",
  ],
  "factor-sines": [
    "A sum or a difference of two sines or cosines is a multiple of a product, by the sum-to-product formulas:",
    "Une somme ou une différence de deux sinus ou cosinus se transforme en produit, à un facteur constant près :",
  ],
  "perfect-square": [
    "With everything on one side this is a multiple of a perfect square, which is zero only where:",
    "Tout passé d’un même côté, c’est un carré parfait à un facteur près ; il n’est nul que si :",
  ],
  "sum-of-squares": [
    "Terms that all have the same sign add up to zero only where each is zero. That needs all of these:",
    "Des termes tous de même signe n’ont une somme nulle que si chacun est nul. Il faut donc à la fois :",
  ],
  "take-logarithms": [
    "The equation sets two positive terms equal, so their logarithms are equal:",
    "L’équation égale deux termes strictement positifs ; leurs logarithmes sont donc égaux :",
  ],
  "logarithm-of-even-power": [
    "An even exponent comes out of a logarithm with an absolute value, as in {0}.",
    "Un exposant pair sort d’un logarithme avec une valeur absolue, comme dans {0}.",
  ],
  "gather-logarithms": [
    "A sum of logarithms is the logarithm of a product, a difference that of a quotient, and a multiple that of a power. Gather them into one, then take the exponential of both sides:",
    "Une somme de logarithmes est le logarithme d’un produit, une différence celui d’un quotient, un multiple celui d’une puissance. On les réunit en un seul, puis on prend l’exponentielle des deux membres :",
  ],
  identity: [
    "The two sides simplify to the same expression:",
    "Les deux membres se simplifient en la même expression :",
  ],
  substitute: [
    "Let {0} stand for {1}. Written in {0} alone, the equation becomes:",
    "On note {0} la quantité {1}. Écrite avec {0} seulement, l’équation devient :",
  ],
  "substitute-back": ["Now go back to {0}:", "On revient à {0} :"],
  "substitute-values": [
    "Solving it for {0}, among the values that {0} can take, leaves:",
    "En la résolvant en {0}, parmi les valeurs que {0} peut prendre, il reste :",
  ],
  "isolate-root": ["Put a square root alone on one side:", "On isole une racine carrée :"],
  "square-both": [
    "Square both sides. This may bring false roots, so each root must be tried afterwards:",
    "On élève les deux membres au carré. Cela peut introduire de fausses racines, et il faudra donc essayer chaque racine :",
  ],
  "try-roots": [
    "Try each value in {0}, the equation before squaring.",
    "On essaie chaque valeur dans {0}, l’équation d’avant l’élévation au carré.",
  ],
  "true-root": ["{0} satisfies it, and is kept.", "{0} la vérifie : on garde cette valeur."],
  "true-root-at": [
    "For {0}, both sides equal {1}: it is kept.",
    "Pour {0}, les deux membres valent {1} : on garde cette valeur.",
  ],
  "false-root": [
    "{0} does not satisfy it: a false root, which is rejected.",
    "{0} ne la vérifie pas : c’est une fausse racine, que l’on rejette.",
  ],
  "false-root-at": [
    "For {0}, the left side is {1} and the right side is {2}: a false root, which is rejected.",
    "Pour {0}, le membre de gauche vaut {1} et celui de droite {2} : c’est une fausse racine, que l’on rejette.",
  ],
  "same-sign": [
    "Only the values at which the two sides of {0} have the same sign are kept.",
    "On ne garde que les valeurs où les deux membres de {0} sont de même signe.",
  ],
  "split-on-sign": [
    "The formula for {0} depends on the sign of {1}, so take each sign in turn.",
    "L’expression de {0} dépend du signe de {1} ; on distingue donc les cas.",
  ],
  piece: ["Here {0}, so the equation is:", "Ici {0}, et l’équation s’écrit :"],
  kept: ["{0} satisfies {1}, and is kept.", "{0} vérifie {1} : on garde cette valeur."],
  rejected: [
    "{0} does not satisfy {1}, and is rejected.",
    "{0} ne vérifie pas {1} : on rejette cette valeur.",
  ],
  restrict: ["Only the values that satisfy {0} are kept.", "On ne garde que les valeurs qui vérifient {0}."],
  "rejected-neither": [
    "For {0}, neither {1} nor {2} is positive, so it is rejected.",
    "Pour {0}, ni {1} ni {2} n’est strictement positif : on rejette cette valeur.",
  ],
  "restrict-either": [
    "Only the values at which {0} or {1} is positive are kept.",
    "On ne garde que les valeurs où {0} ou {1} est strictement positif.",
  ],
  "family-kept": ["All the values {0} pass this test.", "Toutes les valeurs {0} passent ce test."],
  "family-rejected": [
    "None of the values {0} passes this test: they are rejected.",
    "Aucune des valeurs {0} ne passe ce test : on les rejette.",
  ],
  "family-thinned": [
    "Of the values {0}, only these pass this test:",
    "Parmi les valeurs {0}, seules celles-ci passent ce test :",
  ],
  "other-equations": [
    "Only the values that also satisfy the other equations are kept.",
    "On ne garde que les valeurs qui vérifient aussi les autres équations.",
  ],
  always: [
    "This is always true, so it rules out no value.",
    "C’est toujours vrai : aucune valeur n’est écartée.",
  ],
  never: ["This is never true.", "Ce n’est jamais vrai."],
  "never-zero": [
    "The bounds of its terms show that {0} is never zero, so this is impossible.",
    "En encadrant ses termes, on voit que {0} ne s’annule jamais : c’est impossible.",
  ],
  irreducible: [
    "Here the algebra of school ends: this polynomial of degree {0} has no factor with rational coefficients. Its real roots are isolated by bounds instead: see the “Vincent” tab.",
    "L’algèbre élémentaire s’arrête ici : ce polynôme de degré {0} ne se factorise pas sur les rationnels. Ses racines réelles sont isolées par des encadrements : voir l’onglet « Vincent ».",
  ],
  "irreducible-part": [
    "Here the algebra of school ends: this polynomial of degree {0} has no factor with rational coefficients. Its real roots are isolated by bounds instead: see the “Sarrus” tab.",
    "L’algèbre élémentaire s’arrête ici : ce polynôme de degré {0} ne se factorise pas sur les rationnels. Ses racines réelles sont isolées par des encadrements : voir l’onglet « Sarrus ».",
  ],
  "irreducible-complex": [
    "Here the algebra of school ends: this polynomial of degree {0} has no factor with rational coefficients. Its roots are enclosed by bounds instead: see the “Sarrus” tab.",
    "L’algèbre élémentaire s’arrête ici : ce polynôme de degré {0} ne se factorise pas sur les rationnels. Ses racines sont localisées par des encadrements : voir l’onglet « Sarrus ».",
  ],
  bounds: [
    "Racine takes the algebra no further than {0}. Bounds take over, and prove whether it has roots and where: see the “Sarrus” tab.",
    "Racine ne pousse pas l’algèbre plus loin que {0}. Les encadrements prennent le relais, et prouvent s’il y a des racines et où : voir l’onglet « Sarrus ».",
  ],
  "bounds-instead": [
    "Algebra could go on from {0}, but Racine treats this case by bounds: see the “Sarrus” tab.",
    "L’algèbre permettrait de poursuivre à partir de {0}, mais Racine traite ce cas par des encadrements : voir l’onglet « Sarrus ».",
  ],
  boxes: [
    "Here the steps of algebra end. Bounds take over, and search the space box by box: see the “Sarrus” tab.",
    "Les étapes algébriques s’arrêtent ici. Les encadrements prennent le relais, boîte par boîte : voir l’onglet « Sarrus ».",
  ],
  eliminate: [
    "The equations are now combined to eliminate unknowns, by a Gröbner basis. That is exact, but too long to write out. The “Sarrus” tab looks for the solutions by bounds.",
    "On combine alors les équations pour éliminer des inconnues, par une base de Gröbner. Ce calcul est exact, mais trop long pour être rédigé. L’onglet « Sarrus » cherche les solutions par encadrements.",
  ],
  unwritten: ["The steps from here on are not written out.", "La suite des étapes n’est pas rédigée."],
  "too-large": [
    "The steps from here on would be too long to write out.",
    "La suite des étapes serait trop longue à rédiger.",
  ],
  rows: ["Number the rows. The first is the pivot:", "On numérote les lignes. La première sert de pivot :"],
  "rows-left": [
    "Go on with the rows that are left, numbered afresh:",
    "On continue avec les lignes qui restent, renumérotées :",
  ],
  "eliminate-rows": [
    "Eliminate {0} from each other row, with a multiple of {1}:",
    "On élimine {0} de chacune des autres lignes, à l’aide d’un multiple de {1} :",
  ],
  "keep-pivot": ["Keep {0} for later, since it gives {1}:", "On garde {0} pour la fin, car elle donne {1} :"],
  "solve-for": ["Solve {0} for {1}:", "De {0}, on tire {1} :"],
  "put-in": ["Put {0} into the other equations:", "On reporte {0} dans les autres équations :"],
  "drop-identity": [
    "A row that reads 0 = 0 says nothing, and is left out.",
    "Une ligne qui s’écrit 0 = 0 n’apprend rien : on la supprime.",
  ],
  "drop-multiple": [
    "An equation that is a multiple of another says nothing new, and is left out.",
    "Une équation multiple d’une autre n’apprend rien de plus : on la supprime.",
  ],
  contradiction: [
    "But {0} is false, whatever the unknowns are.",
    "Or {0} est faux, quelles que soient les inconnues.",
  ],
  "independent-parts": [
    "These equations share no unknown, so each part is solved by itself.",
    "Ces équations n’ont pas d’inconnue commune : on résout chaque partie à part.",
  ],
  "carry-back": ["Work back from {0}:", "On remonte à partir de {0} :"],
  "carry-back-family": [
    "Work back, putting each formula into those before it.",
    "On remonte, en reportant chaque formule dans les précédentes.",
  ],
  undo: [
    "Undo the outermost operation on the unknown:",
    "On défait la dernière opération appliquée à l’inconnue :",
  ],
  "first-way": [
    "Undoing the outermost operation leaves two possibilities. Either:",
    "Défaire la dernière opération laisse deux possibilités. Ou bien :",
  ],
  "second-way": ["Or else:", "Ou bien :"],
  "coefficient-vanishes": [
    "The coefficient {0} is zero, so the equation reads:",
    "Le coefficient {0} est nul, et l’équation s’écrit :",
  ],
  "even-power-cases": [
    "An even power of a real number is never negative. It equals {0} for two opposite bases if that is positive, for one if it is zero, and for none if it is negative.",
    "Une puissance paire d’un réel n’est jamais négative. Elle vaut {0} pour deux bases opposées si ce nombre est strictement positif, pour une seule s’il est nul, pour aucune s’il est strictement négatif.",
  ],
  "limited-range": [
    "{0} does not take every value, so there is no solution unless {1} is in its range.",
    "{0} ne prend pas toutes les valeurs : il n’y a de solution que si {1} est l’une de celles qu’il prend.",
  ],
  "either-factor": [
    "A product is zero only where one of its factors is: {0} or {1}.",
    "Un produit n’est nul que si l’un de ses facteurs l’est : {0} ou {1}.",
  ],
  "same-sign-as": ["Since {1}, it has the sign of {0}.", "Comme {1}, il est du signe de {0}."],
  "opposite-sign-to": [
    "Since {1}, its sign is opposite to that of {0}.",
    "Comme {1}, son signe est l’opposé de celui de {0}.",
  ],
  "factor-is-zero": [
    "The product is zero where this factor is:",
    "Le produit est nul là où ce facteur l’est :",
  ],
  rearrange: ["Rearrange the equation:", "On réécrit l’équation :"],
  powers: [
    "Ordered by powers of {0}, the equation here is:",
    "Ordonnée suivant les puissances de {0}, l’équation s’écrit ici :",
  ],
  "root-of-powers": ["One value for {0} is:", "Une valeur de {0} est :"],
  "its-discriminant": [
    "This is a quadratic. The formula gives it two roots if its discriminant is positive, one if that is zero, and none if that is negative:",
    "C’est une équation du second degré. La formule lui donne deux racines si son discriminant est strictement positif, une s’il est nul, aucune s’il est strictement négatif :",
  ],
  determinant: [
    "The system is linear. Eliminating row by row leaves a last pivot which is, up to a factor that is not zero, its determinant:",
    "Le système est linéaire. L’élimination ligne par ligne laisse un dernier pivot qui est, à un facteur non nul près, son déterminant :",
  ],
  "which-sign": ["What comes next depends on the sign of {0}.", "La suite dépend du signe de {0}."],
  "is-it-zero": [
    "What comes next depends on whether {0} is zero.",
    "La suite diffère selon que {0} est nul ou non.",
  ],
  follows: ["Here {0} always holds.", "Ici, on a toujours {0}."],
  "must-meet": [
    "The value {0} must lie in the domain and meet the conditions.",
    "La valeur {0} doit appartenir au domaine et vérifier les conditions.",
  ],
  "no-formula": [
    "Racine finds no formula here. Where the answer counts the solutions, it does so from the thresholds at which one can appear or vanish.",
    "Racine ne trouve pas de formule ici. Là où la réponse compte les solutions, elle le fait à partir des seuils où l’une d’elles peut apparaître ou disparaître.",
  ],
  solution: ["The solution is:", "La solution est :"],
  solutions: ["The solutions are:", "Les solutions sont :"],
  "solutions-periodic": [
    "The solutions are, for any whole number {0}:",
    "Les solutions sont, pour tout entier {0} :",
  ],
  "solutions-from-zero": [
    "Join the families that fit together, and start each from its least value that is not negative. The solutions are, for any whole number {0}:",
    "On réunit les familles qui s’y prêtent, et l’on fait partir chacune de sa plus petite valeur positive ou nulle. Les solutions sont, pour tout entier {0} :",
  ],
  "solutions-free": [
    "There are infinitely many solutions, given by:",
    "Il y a une infinité de solutions, données par :",
  ],
  "many-solutions": [
    "There are {0} solutions, which the answer lists.",
    "Il y a {0} solutions, que la réponse énumère.",
  ],
  endless: ["There are infinitely many solutions.", "Il y a une infinité de solutions."],
  "no-solution": ["There is no solution.", "Il n’y a pas de solution."],
  "whole-only": [
    "The answer keeps only the solutions that are whole numbers where the problem asks it.",
    "La réponse ne garde que les solutions qui sont entières là où l’énoncé le demande.",
  ],
  partial: [
    "The answer says which solutions are proved, and what is left undecided, if anything.",
    "La réponse dit quelles solutions sont prouvées, et ce qui reste éventuellement indécis.",
  ],
} as const;
