/** Record types ([MS-XLS] 2.3). */
const FORMULA = 0x0006;
const FILE_PASS = 0x002f;
const BLANK = 0x0201;
const NUMBER = 0x0203;
const LABEL = 0x0204;
const BOOL_ERR = 0x0205;
const STRING = 0x0207;
/** Array, Table and ShrFmla, which hold the formula of a range. */
const RANGE_FORMULAS = new Set([0x0221, 0x0236, 0x04bc]);
/** No record has this type, so it is passed over. */
const UNUSED = 0x7fff;
/** A cell record opens with its row, column and format. */
const CELL_BYTES = 6;
/** The first byte of a result that is not a number (2.5.133). */
const RESULT = { text: 0, boolean: 1, error: 2, empty: 3 };

interface BiffRecord {
  at: number;
  type: number;
  body: Buffer;
}

/** Whether the workbook stream is encrypted. It may be with the default password, which LibreOffice knows. */
export function isEncryptedXls(stream: Buffer): boolean {
  for (const { type } of records(stream)) if (type === FILE_PASS) return true;
  return false;
}

/** Turns each formula into a cell that holds its stored result, in place, so that nothing is calculated again. */
export function freezeXls(stream: Buffer): void {
  if (!wasCalculated(stream)) return;
  let textCell: Buffer | undefined;
  let previous: BiffRecord | undefined;
  for (const record of records(stream)) {
    const { at, type, body } = record;
    if (isFormula(record)) {
      stream.writeUInt16LE(valueRecord(body), at);
      textCell = Buffer.from(body.subarray(0, CELL_BYTES));
    } else if (RANGE_FORMULAS.has(type)) {
      stream.writeUInt16LE(UNUSED, at);
    } else if (type === STRING && textCell && previous && previous.body.length >= 2 * CELL_BYTES) {
      // A Label is a String with the cell in front. The room comes from the end of the formula before it.
      stream.writeUInt16LE(previous.body.length - CELL_BYTES, previous.at + 2);
      stream.writeUInt16LE(LABEL, at - CELL_BYTES);
      stream.writeUInt16LE(body.length + CELL_BYTES, at - CELL_BYTES + 2);
      textCell.copy(stream, at - CELL_BYTES + 4);
      textCell = undefined;
    }
    previous = record;
  }
}

/** Libraries that write workbooks store zero or nothing for every formula, and leave the work to whoever opens them. */
function wasCalculated(stream: Buffer): boolean {
  for (const record of records(stream)) {
    if (!isFormula(record)) continue;
    const { body } = record;
    if (isNumber(body) ? body.readDoubleLE(CELL_BYTES) !== 0 : body[CELL_BYTES] !== RESULT.empty) return true;
  }
  return false;
}

/** The type of record that holds this formula's result. The body is changed to suit. */
function valueRecord(body: Buffer): number {
  if (isNumber(body)) return NUMBER;
  const kind = body[CELL_BYTES];
  if (kind !== RESULT.boolean && kind !== RESULT.error) return BLANK;
  body.set([body.readUInt8(CELL_BYTES + 2), kind === RESULT.error ? 1 : 0], CELL_BYTES);
  return BOOL_ERR;
}

const isFormula = ({ type, body }: BiffRecord) => type === FORMULA && body.length >= CELL_BYTES + 8;
const isNumber = (body: Buffer) => body.readUInt16LE(CELL_BYTES + 6) !== 0xffff;

function* records(stream: Buffer): Iterable<BiffRecord> {
  for (let at = 0; at + 4 <= stream.length; ) {
    const end = at + 4 + stream.readUInt16LE(at + 2);
    yield { at, type: stream.readUInt16LE(at), body: stream.subarray(at + 4, end) };
    at = end;
  }
}
