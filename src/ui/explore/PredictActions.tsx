import { stepBy } from '../../state/player';
import { checkPrediction, usePredict } from '../../state/predicting';

export function PredictActions() {
  const question = usePredict((predicting) => predicting.question);
  if (!question) return null;
  return (
    <div className="row predict-actions">
      {question.kind !== 'vertex' && (
        <button type="button" className="button primary" onClick={checkPrediction}>
          Check
        </button>
      )}
      <button type="button" className="button" onClick={() => stepBy(1)}>
        Show me
      </button>
    </div>
  );
}
