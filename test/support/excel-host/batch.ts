// The protocol that office.js speaks to Excel: paths that lead to objects, and actions on them.
import { ExcelError } from "./errors";
import { isHostObject, type HostObject } from "./objects/host-object";

interface Arguments {
  readonly Arguments: unknown[];
  readonly ReferencedObjectPathIds?: number[];
}

interface ObjectPath {
  readonly ObjectPathType: number;
  readonly Name: string;
  readonly ParentObjectPathId: number;
  readonly ArgumentInfo?: Arguments;
}

interface Action {
  readonly Id: number;
  readonly ActionType: number;
  readonly Name: string;
  readonly ObjectPathId: number;
  readonly ArgumentInfo?: Arguments;
  readonly QueryInfo?: { readonly Select?: string[] };
}

export interface Request {
  readonly Actions: Action[];
  readonly ObjectPaths: Record<number, ObjectPath>;
}

export interface BatchHooks {
  /** May throw, to fail the batch at this action. */
  beforeAction(): void;
  onUnknownCall(description: string): void;
}

const PATH = { root: 1, method: 3, property: 4, indexer: 5 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** Stops at the first failure and undoes nothing, as Excel does. */
export function runBatch(request: Request, root: HostObject, hooks: BatchHooks): object {
  const batch = new Batch(request, root);
  const Results: object[] = [];
  for (const [ActionIndex, action] of request.Actions.entries()) {
    try {
      hooks.beforeAction();
      const Value = batch.perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      const { message: Message } = error as Error;
      if (!(error instanceof ExcelError)) hooks.onUnknownCall(`${batch.location}: ${Message}`);
      const Code = error instanceof ExcelError ? error.code : "UnknownToTheStandIn";
      const Error = { Code, Message, Location: batch.location, ActionIndex, HttpStatusCode: 400 };
      return { Error, ProcessedResults: { Results } };
    }
  }
  const TraceIds = request.Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id);
  return { Results, TraceIds };
}

class Batch {
  /** The member in use, as an error names it. */
  location = "Workbook";
  /** A path can have an effect, such as adding a sheet, so it is followed only once. Null is a null object. */
  private readonly objects = new Map<number, HostObject | null>();

  constructor(
    private readonly request: Request,
    private readonly root: HostObject,
  ) {}

  perform({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }: Action): unknown {
    if (ActionType === ACTION.trace) return null;
    const object = this.resolve(ObjectPathId);
    if (ActionType === ACTION.instantiate) return object && identityOf(object);
    if (ActionType === ACTION.query) return object && this.query(object, QueryInfo?.Select);
    // Deleting a null object is the documented way to delete something if it exists.
    if (!object && Name === "Delete") return undefined;
    if (!object) throw new Error(`${Name} on a null object`);
    if (ActionType === ACTION.method) return this.member(object, "call", Name)(...this.argumentsOf(ArgumentInfo));
    if (ActionType === ACTION.set) return void this.member(object, "set", Name)(...this.argumentsOf(ArgumentInfo));
    throw new Error(`action of type ${ActionType}`);
  }

  private resolve(id: number): HostObject | null {
    if (!this.objects.has(id)) this.objects.set(id, this.follow(this.request.ObjectPaths[id]));
    return this.objects.get(id) ?? null;
  }

  private follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }: ObjectPath): HostObject | null {
    if (ObjectPathType === PATH.root) return this.root;
    if (!Object.values(PATH).includes(ObjectPathType)) throw new Error(`path of type ${ObjectPathType}`);
    const parent = this.resolve(ParentObjectPathId);
    if (!parent) throw new Error(`${Name} on a null object`);
    const args = this.argumentsOf(ArgumentInfo);
    if (ObjectPathType !== PATH.indexer) {
      return this.member(parent, ObjectPathType === PATH.method ? "call" : "get", Name)(...args) as HostObject | null;
    }
    this.location = `${parent.type}.getItem`;
    if (!parent.item) throw new Error("not a collection");
    return parent.item(args[0]);
  }

  private argumentsOf(info: Arguments = { Arguments: [] }): unknown[] {
    const paths = info.ReferencedObjectPathIds ?? [];
    return info.Arguments.map((value, index) => (paths[index] ? this.resolve(paths[index]) : value));
  }

  private member(object: HostObject, kind: "get" | "set" | "call", name: string): (...args: unknown[]) => unknown {
    this.location = `${object.type}.${name[0].toLowerCase()}${name.slice(1)}`;
    const member = object[kind]?.[name];
    if (!member) throw new Error(`cannot ${kind} ${name}`);
    return member;
  }

  /** Gives only what was selected, so that reading anything else fails in office.js. */
  private query(object: HostObject, selected: readonly string[] | undefined): object {
    if (!selected) throw new Error("a load of every property");
    if (object.items) return { _Items: object.items().map((item) => this.query(item, selected)) };
    const answer: Record<string, unknown> = identityOf(object);
    for (const name of new Set(selected.map((path) => path.split("/")[0]))) {
      const key = name[0].toUpperCase() + name.slice(1);
      const value = this.member(object, "get", key)();
      const nested = selected.filter((path) => path.startsWith(`${name}/`)).map((path) => path.slice(name.length + 1));
      answer[key] = isHostObject(value) ? this.query(value, nested) : value;
    }
    return answer;
  }
}

function identityOf({ type, id }: HostObject): Record<string, unknown> {
  return id === undefined ? {} : { [type === "NamedItem" ? "_Id" : "Id"]: id };
}
