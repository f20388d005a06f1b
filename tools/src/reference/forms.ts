import type { Comment, DeclarationReflection } from 'typedoc';
import type { MarkdownThemeContext } from 'typedoc-plugin-markdown';

/** Declarations that share a doc comment, as overloads may. */
export interface Form {
  declarations: string[];
  comment: Comment | undefined;
}

const MODIFIERS = /^(?:(?:protected|static|abstract|readonly) )*/;

function modifiersOf(model: DeclarationReflection): string {
  const { isProtected, isStatic, isAbstract, isReadonly } = model.flags;
  const isGetter = model.getSignature && !model.setSignature;
  const present = { protected: isProtected, static: isStatic, abstract: isAbstract, readonly: isReadonly || isGetter };
  return Object.entries(present)
    .map(([word, applies]) => (applies ? `${word} ` : ''))
    .join('');
}

/** Turns the plugin's code block into one line, spelt as the source would spell it. */
function tidy(block: string, model: DeclarationReflection): string {
  return block
    .replace(/^```\w*|;?\s*```$/g, '')
    .replace(/(?<=\()\s+|\s+(?=\))|;(?=\s*})|<ArrayBufferLike>/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(MODIFIERS, modifiersOf(model))
    .replace(/(?<=[=:<(] ?)\| /g, '')
    .replace(/\[(dispose|iterator)\]/, '[Symbol.$1]')
    .replace(/^((?:\w+ )*new .*\)): \w+$/, '$1')
    .replace(/^(.*\b(?:const|readonly) \w+): (?:\d+|".*") = /, '$1 = ');
}

/** How a function, constant, type alias or member is declared. */
export function formsOf({ partials }: MarkdownThemeContext, model: DeclarationReflection): Form[] {
  if (!model.signatures) {
    const getter = model.getSignature;
    const title = getter ? `${model.name}: ${getter.type}` : partials.declarationTitle(model);
    return [{ declarations: [tidy(title, model)], comment: model.comment ?? getter?.comment }];
  }
  const forms: Form[] = [];
  for (const signature of model.signatures) {
    const comment = signature.comment ?? model.comment;
    const declaration = tidy(partials.signatureTitle(signature), model);
    const last = forms.at(-1);
    if (last && (!comment || comment === last.comment)) last.declarations.push(declaration);
    else forms.push({ declarations: [declaration], comment });
  }
  return forms;
}
