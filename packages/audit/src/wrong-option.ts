import { ReaderError } from "@citable/core";

export const wrongOption = (message: string) => new ReaderError("invalid_option", message);
