import { Component, type ReactNode } from "react";
import { messageOf } from "../message-of";
import { Failure } from "./Failure";

interface BoundaryState {
  readonly message: string | null;
}

/** Without this, an error while drawing would leave the pane blank. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = { message: null };

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    return this.state.message === null ? this.props.children : <Failure message={this.state.message} />;
  }
}
