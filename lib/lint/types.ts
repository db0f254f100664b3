import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';

/** What a typed parser gives. The rule never imports TypeScript, whose flags differ between versions. */
export type Services = {
  program: ts.Program;
  esTreeNodeToTSNodeMap: { get(syntax: TSESTree.Node): ts.Node };
};

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

/** The questions that the rule asks the compiler about a file's syntax. */
export class Types {
  readonly checker: ts.TypeChecker;

  constructor(private readonly services: Services) {
    this.checker = services.program.getTypeChecker();
  }

  of(syntax: TSESTree.Node): ts.Type {
    return this.checker.getTypeAtLocation(this.services.esTreeNodeToTSNodeMap.get(syntax));
  }

  /** What the place where an expression stands asks for. */
  expectedOf(syntax: TSESTree.Node): ts.Type | undefined {
    const { parent } = syntax;
    if (parent?.type === 'Property' && parent.method && parent.value === syntax) {
      const owner = this.expectedOf(parent.parent)?.getNonNullableType();
      const property = parent.key.type === 'Identifier' && owner?.getProperty(parent.key.name);
      return property ? this.checker.getTypeOfSymbol(property) : undefined;
    }
    return this.checker.getContextualType(this.services.esTreeNodeToTSNodeMap.get(syntax) as ts.Expression);
  }

  /** The function that a call goes to, by the name that it was declared with, whatever it was imported as. */
  calleeOf(call: TSESTree.CallExpression): { name: string | undefined; isBuiltIn: boolean } {
    const resolved = this.checker.getResolvedSignature(
      this.services.esTreeNodeToTSNodeMap.get(call) as ts.CallExpression,
    );
    const declaration = resolved?.getDeclaration();
    return {
      name: declaration?.name?.getText(),
      isBuiltIn: !!declaration && this.services.program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
    };
  }

  /** A signature's result before its type parameters were filled in. */
  declaredResultOf(signature: ts.Signature): ts.Type {
    const declaration = signature.getDeclaration() as ts.SignatureDeclaration | undefined;
    return ((declaration && this.checker.getSignatureFromDeclaration(declaration)) ?? signature).getReturnType();
  }

  /** Every node has these two members, in every copy and version of the package. */
  isNode(type: ts.Type): boolean {
    return membersOf(this.checker.getApparentType(type)).every(
      member => member.getProperty(' state') && member.getProperty('__method'),
    );
  }

  /** An `AnyNode` may lack something, so `send` refuses it. */
  fitsSend(type: ts.Type): boolean {
    return !!this.checker.getApparentType(type).getProperty('finally');
  }

  mayBeNode(type: ts.Type): boolean {
    return membersOf(type).some(member => this.isNode(member));
  }
}
