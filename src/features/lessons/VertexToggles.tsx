import { vertexHoverProps } from '../../ui/common/SentenceView';
import { useLab } from '../../ui/context';

interface Props {
  readonly label: string;
  readonly names: readonly string[];
  readonly pressed: readonly number[];
  readonly onPress: (v: number) => void;
}

export function VertexToggles({ label, names, pressed, onPress }: Props) {
  const lab = useLab();
  return (
    <div className="toggles" role="group" aria-label={label}>
      {names.map((text, v) => (
        <button
          key={text}
          type="button"
          aria-pressed={pressed.includes(v)}
          onClick={() => onPress(v)}
          {...vertexHoverProps(lab, v)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
