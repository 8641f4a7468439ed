/** Pairs written as a character followed by its command's name, with spaces between the pairs. */
function commands(pairs: string): ReadonlyMap<string, string> {
  return new Map(
    pairs
      .trim()
      .split(/\s+/)
      .map((pair) => [pair.charAt(0), `\\${pair.slice(1)}`]),
  );
}

/** Characters that LaTeX writes as a command. Any other stands for itself. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...commands(`
    αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu
    νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
    ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
    ±pm ∓mp ×times ÷div ·cdot ⋅cdot ∙cdot ∘circ •bullet ⊕oplus ⊗otimes ⊙odot ∖setminus
    ≤leq ≥geq ≠neq ≈approx ≡equiv ∼sim ≃simeq ≅cong ∝propto ≪ll ≫gg ≺prec ≻succ ⊥perp ∥parallel ∣mid
    ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq ⊇supseteq ∪cup ∩cap ∅emptyset
    ∧wedge ∨vee ¬neg ∀forall ∃exists ∄nexists ∴therefore ∵because ⊢vdash ⊨models ⊤top
    →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ↑uparrow ↓downarrow
    ⟶longrightarrow ⟵longleftarrow ⟹Longrightarrow ⟺Longleftrightarrow ⇌rightleftharpoons
    ∞infty ∂partial ∇nabla ℏhbar ℓell ℵaleph ℜRe ℑIm ∠angle △triangle √surd †dagger
    …ldots ⋯cdots ⋮vdots ⋱ddots
    ∑sum ∏prod ∐coprod ∫int ∬iint ∭iiint ∮oint ∯oiint ∰oiiint ⋃bigcup ⋂bigcap ⋁bigvee ⋀bigwedge ⨁bigoplus ⨂bigotimes ⨀bigodot
    ⟨langle ⟩rangle \u2329langle \u232Arangle \u3008langle \u3009rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ‖|
    {{ }} ## $$ %% && __ \\backslash ~sim`),
  ["^", "\\hat{}"],
  ["−", "-"],
  ["∗", "*"],
  ["′", "'"],
  ["″", "''"],
  ["°", "{}^{\\circ}"],
  ["ⅆ", "d"],
  ["ⅇ", "e"],
  ["ⅈ", "i"],
  ...Array.from("ℂℕℚℝℤ", (letter): [string, string] => [letter, `\\mathbb{${letter.normalize("NFKC")}}`]),
  // The zero-width space and the invisible operators.
  ...Array.from("\u200B\u2061\u2062\u2063\u2064", (invisible): [string, string] => [invisible, ""]),
]);

/** Combining characters, as the accent of `m:acc`. */
export const ACCENTS = commands(`
  \u0300grave \u0301acute \u0302hat \u0303tilde \u0304bar \u0305bar \u00AFbar \u0306breve \u0307dot \u0308ddot
  \u030Amathring \u030Ccheck \u20D6overleftarrow \u20D7vec \u20DBdddot \u20E1overleftrightarrow`);

/** Values of `m:scr`. */
export const ALPHABETS: ReadonlyMap<string, string> = new Map([
  ["script", "\\mathcal"],
  ["fraktur", "\\mathfrak"],
  ["double-struck", "\\mathbb"],
  ["sans-serif", "\\mathsf"],
  ["monospace", "\\mathtt"],
]);

/** Function names that are commands of their own. */
export const FUNCTIONS: ReadonlySet<string> = new Set(
  "arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd inf ker lg lim liminf limsup ln log max min Pr sec sin sinh sup tan tanh".split(
    " ",
  ),
);
