/** A sentence from words.yml, with each {name} replaced. */
export function fill(sentence, parts) {
  return sentence.replace(/\{(\w+)\}/g, (_, name) => parts[name]);
}
