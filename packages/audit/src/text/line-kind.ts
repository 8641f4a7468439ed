export type LineKind = "prose" | "heading" | "list" | "table" | "code" | "record";

/** A line shows what it is early. The bound also keeps every pattern here cheap. */
const HEAD_CHARS = 240;

export const FENCE = /^\s*(?:```|~~~)/;
export const TABLE_RULE = /^(?=.*[|+])(?=.*[-=]{2})[\s|:+=-]+$/;

const HEADING = /^(?:#{1,6}\s|<h[1-6]\b|!\[)/;
const LIST =
  /^(?:[-*+–]\s|[•◦▪●○■□‣·・➢►✓\uF0A7\uF0B7]|\(?(?:\d{1,3}(?:\.\d{1,3})*|\p{L}|[ivx]{2,4})[.)]\s|\[\^?\w{1,8}\]:?\s)/u;
const TABLE = /^\||\S ?\t|\s\|\s.*\s\|\s|\S {3,}\S.*\S {3,}\S/;
/** Separators with no space after them, other than those that group thousands. */
const DELIMITER = /;(?=\S)|,(?=\S)(?!\d{3}\b)/g;
const RECORD = /^(?:<[/?!]?[a-zA-Z][^>]*>|[[{]\s*(?:["{[]|$)|"[^"]*"\s*:|[@$]?[a-z_][\w.@$/[\]-]*:(?:\s|$))/;
const CODE = [
  /[{}]\s*[,;)]*$|\)\s*;$|^[)\]]+[,;:]?$/,
  /^(?:\/\/|\/\*|#!|#include|#define|\$ |>>> |@\w+(?:\(|$))/,
  /^(?:[\w$.*[\]<>]+ ){0,3}[\w$.[\]"']+ ?(?:[-+*/:|]?=|<-) ?[^\s=]/,
  /^(?:(?:export|async|public|private|static|pub|await|return|new) )*(?:(?:def|function|fn|func|void|class) )?[\w$.]+\((?!e?s\))/,
  /^(?:import [\w.{*"']+(?:$|[,;]| as | from | \w+[ ,])|from [\w.]+ import |package [\w.]+;?$|class \w+:$)/,
  /^(?:(?:if|elif|for|while|with|except) .*[([_=<>.].*:|else:|try:|return(?: \S+(?: [-+*/] \S+)*)?)$/,
  /^(?:SELECT|FROM|WHERE|INSERT INTO|CREATE TABLE|GROUP BY|ORDER BY) .*[a-z*]/,
  /^(?:sudo|npm|npx|pip|git|docker|curl|cd|apt-get|kubectl) \S/,
  / (?:=>|===|!==?|==|&&|\|\|) /,
];

/** What a line that is not blank looks like, from its text alone. */
export function lineKind(line: string): LineKind {
  const head = line.trim().slice(0, HEAD_CHARS);
  if (HEADING.test(head)) return "heading";
  if (LIST.test(head)) return "list";
  if (TABLE.test(head) || TABLE_RULE.test(head) || isDelimited(head)) return "table";
  // Empty cells at the end of a row are all that shows a row with one value.
  if (line.endsWith("\t\t")) return "table";
  if (RECORD.test(head)) return "record";
  return CODE.some((pattern) => pattern.test(head)) ? "code" : "prose";
}

/** Chinese typed with ASCII commas has no space after them either, but has full stops. */
function isDelimited(head: string): boolean {
  const delimiters = head.match(DELIMITER)?.length ?? 0;
  return delimiters > 0 && delimiters * 4 >= head.split(" ").length && !/[。！？]/.test(head);
}
