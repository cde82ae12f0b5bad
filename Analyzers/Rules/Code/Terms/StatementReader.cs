namespace Transforms.Analyzers.Code;

/// <summary>Reads blocks, and every way to set a variable as a plain store.</summary>
internal static class StatementReader
{
    /// <summary>The term for a block or a store, or null for any other operation.</summary>
    public static Term? Read(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.Block or OperationKind.SwitchCase => Block(operation),
            OperationKind.ObjectOrCollectionInitializer => Block(operation),
            OperationKind.VariableDeclarationGroup
                when ((IVariableDeclarationGroupOperation)operation).Declarations is [{ Declarators: [var only] }] =>
                Declaration(only),
            OperationKind.VariableDeclarationGroup or OperationKind.VariableDeclaration => Block(operation),
            OperationKind.VariableDeclarator => Declaration((IVariableDeclaratorOperation)operation),
            OperationKind.SimpleAssignment => Assignment((ISimpleAssignmentOperation)operation),
            OperationKind.CompoundAssignment => Compound((ICompoundAssignmentOperation)operation),
            OperationKind.DeconstructionAssignment => Deconstruction((IAssignmentOperation)operation),
            OperationKind.AddressOf => Escape(((IAddressOfOperation)operation).Reference),
            _ => null,
        };

    private static Term Block(IOperation block)
    {
        List<Term> statements = new(block.ChildOperations.Count);
        foreach (IOperation child in block.ChildOperations)
        {
            // The stores of one declaration or deconstruction stand among their neighbours.
            Term statement = TermReader.Read(child);
            if (statement.Kind == TermKind.Block && child.Kind != OperationKind.Block)
            {
                statements.AddRange(statement.Parts);
            }
            else
            {
                statements.Add(statement);
            }
        }

        return new Term(TermKind.Block, block.Syntax, [.. statements]);
    }

    private static Term Declaration(IVariableDeclaratorOperation declarator)
    {
        Term variable = Term.Variable(declarator.Symbol, declarator.Syntax);
        if (declarator.Initializer is not { Value: var value })
        {
            return new Term(TermKind.Other, declarator.Syntax, [variable]);
        }

        return declarator.Symbol.IsRef
            ? Escape(value)
            : Term.Store(variable, TermReader.Read(value), declarator.Syntax);
    }

    private static Term Assignment(ISimpleAssignmentOperation assignment) =>
        assignment.IsRef
            ? Escape(assignment.Value)
            : Term.Store(TermReader.Read(assignment.Target), TermReader.Read(assignment.Value), assignment.Syntax);

    // Through a reference or a pointer, anything may be stored.
    private static Term Escape(IOperation reference)
    {
        Term unknown = new(TermKind.Other, reference.Syntax, []);
        Term escaped = TermReader.Read(reference);
        Term[] places = escaped.Kind == TermKind.Choice ? [.. escaped.Parts.Skip(1)] : [escaped];
        return new Term(
            TermKind.Other,
            reference.Syntax,
            [.. places.Select(place => Term.Store(place, unknown, reference.Syntax))]
        );
    }

    private static Term Compound(ICompoundAssignmentOperation compound)
    {
        Term target = TermReader.Read(compound.Target);
        Term value = ArithmeticReader.Combine(compound, compound.OperatorKind, target, TermReader.Read(compound.Value));
        return new Term(TermKind.Store, compound.Syntax, [target, value]) { Detail = compound.OperatorKind };
    }

    private static Term Deconstruction(IAssignmentOperation deconstruction)
    {
        IOperation value = deconstruction.Value.WithoutConversions();
        Term target = TermReader.Read(deconstruction.Target);
        return new Term(TermKind.Block, deconstruction.Syntax, [.. Stores(target, TermReader.Read(value), value.Type)]);
    }

    // var (d, q) = value is read as d = value.D and q = value.Q.
    private static IEnumerable<Term> Stores(Term target, Term value, ITypeSymbol? type)
    {
        if (target.Kind != TermKind.Tuple)
        {
            return [Term.Store(target, value, target.Syntax)];
        }

        ISymbol[] members = PartsOf(type, target.Parts.Length);
        return target.Parts.SelectMany((part, index) => Stores(part, Item(index), TypeOf(index)));

        ITypeSymbol? TypeOf(int index) => members.ElementAtOrDefault(index)?.ValueType;

        Term Item(int index)
        {
            if (value.Kind == TermKind.Tuple && index < value.Parts.Length)
            {
                return value.Parts[index];
            }

            return index < members.Length
                ? Term.Variable(members[index], value.Syntax, value)
                : new Term(TermKind.Other, value.Syntax, [value]) { Detail = index };
        }
    }

    private static ISymbol[] PartsOf(ITypeSymbol? type, int count) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple
            ? [.. tuple.TupleElements]
            : [.. Framework.DeconstructorOf(type, count)?.Parameters.AsEnumerable() ?? []];
}
