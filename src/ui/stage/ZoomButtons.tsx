import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import { IconButton } from '../common/IconButton';
import type { Stage } from './stage';

/** This must be a direct child of the pane, because the pane's CSS grid places the buttons beside the picture. */
export function ZoomButtons({
  stageRef,
  of,
  children,
}: {
  stageRef: RefObject<Stage | null>;
  of: string;
  children?: ReactNode;
}) {
  return (
    <div className="zoom-buttons">
      {children}
      <IconButton
        icon={ZoomIn}
        label={`Zoom in on the ${of}`}
        onClick={() => stageRef.current?.zoomBy(1.4)}
      />
      <IconButton
        icon={ZoomOut}
        label={`Zoom out of the ${of}`}
        onClick={() => stageRef.current?.zoomBy(1 / 1.4)}
      />
      <IconButton icon={Scan} label={`Fit the ${of}`} onClick={() => stageRef.current?.fit()} />
    </div>
  );
}
