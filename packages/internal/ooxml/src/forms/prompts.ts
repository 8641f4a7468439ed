/** What Office writes into an empty control or placeholder, in its commonest languages. */
const STOCK_PROMPTS = [
  /click (?:or tap )?(?:here )?to enter (?:text|a date)/,
  /choose (?:an item|a building block)/,
  /enter any content that you want to repeat, including other content controls\..*/,
  /(?:double-)?click (?:icon )?to (?:add|edit) (?:the |an? )?(?:master )?(?:(?:sub)?title|text|outline|notes|picture|chart|table)(?: text)?(?: styles?| format)?/,
  /klicken (?:oder tippen )?sie(?: hier)?, um (?:text|ein datum) einzugeben|wählen sie ein element aus/,
  /cliquez (?:ou appuyez )?ici pour (?:entrer|taper) (?:du texte|une date)|choisissez un élément/,
  /haga clic (?:o pulse )?aquí para escribir (?:texto|una fecha)|elija un elemento/,
  /fare clic (?:o toccare )?qui per immettere (?:il testo|testo|una data)|scegliere un elemento/,
  /klik (?:of tik|hier) (?:om tekst in te voeren|als u tekst wilt invoeren)|kies een item/,
  /clique (?:ou toque )?aqui para (?:inserir|digitar) (?:o texto|texto|uma data)|escolher um item/,
];
const STOCK_PROMPT = new RegExp(`^(?:${STOCK_PROMPTS.map(({ source }) => source).join("|")})\\.?$`, "i");
const INSTRUCTION =
  /^(?:\[.*]|<.*>|(?:click|tap|enter|type|insert|add|choose|select|pick|replace|describe)\b.*|your (?:name|company|address|title)|.* here\.?)$/is;

/** Whether text is one of Office's own prompts, such as "Click or tap here to enter text." */
export function isStockPrompt(text: string): boolean {
  return STOCK_PROMPT.test(text.trim());
}

/** Whether a template's own placeholder asks for something, as `[Company]` does and the label `Education` does not. */
export function asksForInput(text: string): boolean {
  return INSTRUCTION.test(text.trim()) || isStockPrompt(text);
}
